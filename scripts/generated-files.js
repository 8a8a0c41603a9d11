import { z } from 'zod';
import { rulesPage } from '../dist/reports/rule-docs.js';
import { protocolSchema } from '../dist/spec/schemas/protocol.js';
import { resultsSchema } from '../dist/spec/schemas/results.js';
import { sceneSchema } from '../dist/spec/schemas/scene.js';

const jsonSchema = (schema) =>
  `${JSON.stringify(z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }), null, 2)}\n`;

/** The text of each generated file, by its path. */
export function generatedFiles() {
  const sceneFile = sceneSchema.extend({ $schema: z.string().optional() }).meta(sceneSchema.meta());
  return {
    'schemas/scene.schema.json': jsonSchema(sceneFile),
    'schemas/protocol.schema.json': jsonSchema(protocolSchema),
    'schemas/results.schema.json': jsonSchema(resultsSchema),
    'docs/rules.md': rulesPage(),
  };
}
