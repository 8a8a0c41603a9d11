import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { runOnEach } from '../../dist/cli/run-cases.js';
import { idsByEdition } from '../../dist/harness/select/editions.js';
import { FROZEN } from '../../dist/harness/select/editions/index.js';
import { selectCases } from '../../dist/harness/select/select.js';
import { sequencesOf, withHistory } from '../../dist/harness/select/sequences.js';
import { FEATURES, PROFILES } from '../../dist/spec/profiles.js';
import { fromRoot } from '../support/cli.js';

const idsOf = (cases) => cases.map(({ id }) => id);
const shardsOf = (patterns, count) =>
  Array.from({ length: count }, (_, at) => selectCases(patterns, { index: at + 1, count }));

describe('shards', () => {
  for (const patterns of [[], ['d3d11'], ['*/scissor-test'], ['d3d11/fill-rule']]) {
    it(`share out every case of "${patterns}" once, in sizes that differ by at most one`, () => {
      for (const count of [1, 2, 3, 4, 7, 9]) {
        const shards = shardsOf(patterns, count);
        expect(idsOf(shards.flat()).sort()).to.deep.equal(idsOf(selectCases(patterns)).sort());
        const sizes = shards.map(({ length }) => length);
        expect(Math.max(...sizes) - Math.min(...sizes)).to.be.at.most(1);
      }
    });
  }

  it('each get some of every profile, and run little besides their own cases', () => {
    const all = selectCases();
    const profilesOf = (cases) => [...new Set(cases.map(({ profile }) => profile))];
    for (const [count, most] of [
      [2, 0.52],
      [3, 0.52],
      [4, 0.27],
      [7, 0.52],
      [8, 0.27],
    ]) {
      for (const shard of shardsOf([], count)) {
        expect(profilesOf(shard)).to.deep.equal(profilesOf(all));
        expect(withHistory(shard, all).flat().length / all.length, `of ${count}`).to.be.below(most);
      }
    }
  });
});

describe("a case's history", () => {
  const PATTERNS = ['d3d12/*scissor*', 'metal'];

  /** Each answer is a hash of all that the backend has been sent since it started. Now and then that kills it. */
  async function histories(cases, { takesBatches }) {
    function factory() {
      let history = '';
      function render(scene) {
        history = createHash('md5')
          .update(history + JSON.stringify(scene))
          .digest('hex');
        if (history.startsWith('00')) throw new Error(history);
        return { status: 'unsupported', message: history };
      }
      const renderBatch = takesBatches ? async (scenes) => scenes.map(render) : undefined;
      return { name: 'hashing', profiles: PROFILES, features: FEATURES, render, renderBatch };
    }
    const [run] = await runOnEach([{ factory, label: '', args: [] }], cases, {}, { history: selectCases(PATTERNS) });
    expect(run.complete, run.stopped).to.equal(true);
    return run.results.map(({ id, status, message }) => `${id} ${status} ${message}`);
  }

  for (const takesBatches of [false, true]) {
    it(`is the same in any sharding, across crashes too${takesBatches ? ', in batches' : ''}`, async () => {
      const whole = (await histories(selectCases(PATTERNS), { takesBatches })).sort();
      expect(whole.some((line) => line.includes(' error '))).to.equal(true);
      for (const count of [2, 3, 7]) {
        const parts = [];
        for (const shard of shardsOf(PATTERNS, count)) parts.push(...(await histories(shard, { takesBatches })));
        expect(parts.sort()).to.deep.equal(whole);
      }
    });
  }

  it('is not changed by cases that later editions add', () => {
    const released = new Set(idsByEdition()[0]);
    const starts = sequencesOf(selectCases()).map((sequence) => {
      const ids = idsOf(sequence).filter((id) => released.has(id));
      expect(idsOf(sequence.slice(0, ids.length))).to.deep.equal(ids);
      return ids;
    });
    expect(createHash('md5').update(JSON.stringify(starts)).digest('hex')).to.equal('e919fba5c1d74cafb873fecc17c11800');
  });

  it('is frozen for the cases of every release', () => {
    const frozen = idsByEdition().map((_, at, editions) =>
      editions
        .slice(0, at + 1)
        .flat()
        .sort()
        .join(),
    );
    for (const release of readdirSync(fromRoot('test/releases')).filter((name) => !name.includes('.'))) {
      const ids = readFileSync(fromRoot(`test/releases/${release}/cases.txt`), 'utf8').match(/^\S+/gm);
      expect(frozen.slice(0, FROZEN.length).includes(ids.sort().join()), `${release} needs an edition`).to.equal(true);
    }
  });
});
