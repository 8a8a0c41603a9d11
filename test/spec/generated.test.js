import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect } from 'chai';
import { generatedFiles } from '../../scripts/generated-files.js';
import { fromRoot, unruly, useWorkspace } from '../support/cli.js';
import { drawAll, sceneOf } from '../support/scenes.js';

const readJson = (path) => JSON.parse(readFileSync(fromRoot(path), 'utf8'));
const validatorOf = (name) => new Ajv({ strict: false }).compile(readJson(`schemas/${name}.schema.json`));

describe('generated files', () => {
  const workspace = useWorkspace();

  for (const [path, text] of Object.entries(generatedFiles())) {
    it(`${path} is up to date`, () => {
      expect(readFileSync(fromRoot(path), 'utf8') === text, 'run `npm run generate`').to.equal(true);
    });
  }

  it('the scene schema tells a good scene from a bad one', () => {
    const isScene = validatorOf('scene');
    expect(isScene(readJson('examples/scene.json'))).to.equal(true);
    expect(isScene(sceneOf('d3d11', [{ ...drawAll(), color: [0, 0, 0] }]))).to.equal(false);
  });

  it('the protocol schema fits what `serve` reads and writes', async () => {
    const isLine = validatorOf('protocol');
    const request = { id: 1, scene: sceneOf('metal', [drawAll()], { features: ['depth'] }) };
    const { stdout } = await workspace.start(['serve'], { input: JSON.stringify(request) }).ended;
    const lines = [request, ...stdout.trim().split('\n').map(JSON.parse)];
    expect(lines.map((line) => isLine(line))).to.deep.equal([true, true, true]);
    expect(isLine({ id: 1, status: 'rendered' })).to.equal(false);
  });

  it('the results schema fits a run with failures', async () => {
    await workspace.cli('run', 'd3d11/slot-selection', '--exec', unruly('wrong'), '--reruns', '0');
    const isResults = validatorOf('results');
    expect(isResults(workspace.results()), JSON.stringify(isResults.errors)).to.equal(true);
    expect(isResults({ ...workspace.results(), version: 2 })).to.equal(false);
  });
});
