// Each folder here holds what one release offered and files that it wrote. They are never edited.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect } from 'chai';
import * as exported from 'viewport-cts';
import { buildProgram } from '../../dist/cli/program.js';
import { allCases } from '../../dist/suites/index.js';
import { fromRoot, useWorkspace } from '../support/cli.js';
import { CORRECTED } from './corrected.js';
import { flagsOf, sceneHashes } from './inventory.js';

const releases = readdirSync(fromRoot('test/releases'), { withFileTypes: true }).filter((entry) => entry.isDirectory());

/** Everything in `stored` must be in `now`, which may have more fields. */
function expectWhole(now, stored, path = 'results') {
  if (typeof stored !== 'object') return expect(now, path).to.equal(stored);
  if (Array.isArray(stored)) expect(now, path).to.have.length(stored.length);
  for (const key of Object.keys(stored)) expectWhole(now?.[key], stored[key], `${path}.${key}`);
}

for (const { name: release } of releases) {
  const folder = fromRoot(`test/releases/${release}`);
  const read = (name) => readFileSync(`${folder}/${name}`, 'utf8');

  describe(`release ${release}`, () => {
    const offered = JSON.parse(read('interface.json'));

    it('keeps every case id, and its scenes unless they were wrong', () => {
      const now = sceneHashes(allCases());
      const then = read('cases.txt')
        .trim()
        .split('\n')
        .map((line) => line.split(' '));
      expect(then.filter(([id]) => !now.has(id))).to.deep.equal([]);
      const changed = then.filter(([id, hash]) => now.get(id) !== hash).map(([id]) => id);
      const covers = (prefix, id) => `${id}/`.startsWith(`${prefix}/`);
      expect(changed.filter((id) => !Object.keys(CORRECTED).some((prefix) => covers(prefix, id)))).to.deep.equal([]);
    });

    it('keeps every export and flag', () => {
      expect(Object.keys(exported)).to.include.members(offered.exports);
      const flags = flagsOf(buildProgram());
      for (const [command, then] of Object.entries(offered.flags)) expect(flags[command]).to.include.members(then);
    });

    it('still compiles a program that uses every exported type', () => {
      const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node'.split(' ');
      const tsc = [fromRoot('node_modules/typescript/bin/tsc'), ...flags, `${folder}/program.ts`];
      const { status, stdout } = spawnSync(process.execPath, tsc, { cwd: fromRoot(''), encoding: 'utf8' });
      expect(status, stdout).to.equal(0);
    });

    describe('the files that it wrote', () => {
      const workspace = useWorkspace();
      const { cli } = workspace;
      beforeEach(() => cpSync(folder, workspace.path('old'), { recursive: true }));

      it('results.json opens whole', async () => {
        expect((await cli('merge', 'old/results.json')).code).to.equal(1);
        expectWhole(workspace.results(), workspace.results('old'));
      });

      it('two shards merge, with every result whole', async () => {
        expect((await cli('merge', 'old/shard-1', 'old/shard-2')).code).to.equal(1);
        const stored = ['old/shard-1', 'old/shard-2'].flatMap((shard) => workspace.results(shard).runs[0].results);
        const [{ results }] = workspace.results().runs;
        expect(results).to.have.length(stored.length);
        for (const result of stored) {
          const merged = results.find(({ id }) => id === result.id);
          expectWhole(merged, result, result.id);
        }
      });

      it('the baseline expects those shards, and an update keeps its entries', async () => {
        const merge = ['merge', 'old/shard-1', 'old/shard-2', '--baseline', 'old/baseline.txt'];
        expect((await cli(...merge)).code).to.equal(0);
        expect(workspace.results().baseline.unmatched).to.deep.equal([]);
        expect((await cli(...merge, '--update-baseline')).code).to.equal(0);
        expect(workspace.read('old/baseline.txt')).to.include(read('baseline.txt'));
      });

      it('the scene opens whole, and passes on the reference', async () => {
        expect((await cli('check', 'old/scene.json', '--adapter', 'reference')).code).to.equal(0);
        expect(workspace.results().runs[0].results[0].evidence.scene).to.deep.equal(JSON.parse(read('scene.json')));
      });

      it('fit the published schemas', () => {
        const FILES = { 'results.json': 'results', 'shard-1/results.json': 'results', 'scene.json': 'scene' };
        for (const [file, schema] of Object.entries(FILES)) {
          const fits = new Ajv({ strict: false }).compile(
            JSON.parse(readFileSync(fromRoot(`schemas/${schema}.schema.json`), 'utf8')),
          );
          expect(fits(JSON.parse(read(file))), JSON.stringify(fits.errors)).to.equal(true);
        }
      });
    });
  });
}
