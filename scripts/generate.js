// Writes the committed files that come from the source: the JSON Schemas and docs/rules.md.
import { mkdirSync, writeFileSync } from 'node:fs';
import { generatedFiles } from './generated-files.js';

mkdirSync('schemas', { recursive: true });
for (const [path, text] of Object.entries(generatedFiles())) writeFileSync(path, text);
