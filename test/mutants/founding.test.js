import { expect } from 'chai';
import { runCases } from '../../dist/harness/run/run.js';
import { MUTANTS } from './faults/index.js';
import { CASES } from './judge.js';
import { MODEL, start, variant } from './model/backend.js';
import { ALL } from './model/terms.js';

/** For each founding rule, mutants that break it. Between them they cover every profile where it is required. */
const BREAKERS = {
  'atomic-set': [
    'shorter-viewports-keep-the-tail',
    'shorter-rects-keep-the-tail',
    'viewports-appended',
    'array-of-viewports-empties-the-rest',
  ],
  'unset-slots-disabled': ['unset-viewport-is-the-target', 'unset-rect-is-no-limit'],
  'default-first-slot': ['unwritten-index-is-the-last-bound', 'unwritten-index-keeps-the-last-written'],
  'count-matching': [
    'counts-never-compared',
    'singular-rect-must-match-the-count',
    'unequal-counts-stop-scissoring',
    'rects-skipped-unless-counts-match',
    'array-of-rects-empties-the-rest',
  ],
};

async function statusesOf(backend, cases) {
  const statuses = new Set();
  for await (const { status } of runCases(() => start(backend), cases)) statuses.add(status);
  return [...statuses];
}

for (const [rule, names] of Object.entries(BREAKERS)) {
  describe(`the cases of ${rule}`, () => {
    const cases = CASES.filter((testCase) => testCase.rule === rule && testCase.required);
    const breakers = names.map((wanted) => MUTANTS.find(({ name }) => name === wanted));

    it('pass a correct backend', async () => {
      expect(await statusesOf(MODEL, cases)).to.deep.equal(['pass']);
    });

    it('all fail a backend that never draws', async () => {
      expect(await statusesOf(variant('idle', ALL, { drawPrimitive() {} }), cases)).to.deep.equal(['fail']);
    });

    it('meet a wrong backend on each of their profiles', () => {
      const covered = breakers.flatMap(({ profiles }) => profiles);
      expect(covered).to.include.members([...new Set(cases.map(({ profile }) => profile))]);
    });

    for (const mutant of breakers) {
      for (const profile of mutant.profiles) {
        it(`fail ${mutant.name} on ${profile}`, async () => {
          expect(await statusesOf({ ...mutant, profiles: [profile] }, cases)).to.include('fail');
        });
      }
    }
  });
}
