import { expect } from 'chai';
import { readBaseline, writeBaseline } from '../../dist/harness/gate/baseline-file.js';
import { applyGate } from '../../dist/harness/gate/gate.js';
import { updatedBaseline } from '../../dist/harness/gate/update.js';
import { resultsOf } from '../../dist/harness/results/suite-info.js';
import { verdictOf } from '../../dist/harness/results/summary.js';
import { editionOf, isNewerThan } from '../../dist/harness/select/editions.js';
import { selectCases } from '../../dist/harness/select/select.js';
import { useWorkspace } from '../support/cli.js';

describe('a baseline and a later suite', () => {
  const workspace = useWorkspace();
  const cases = selectCases(['d3d11', 'd3d12']).map((one) => ({
    one,
    isNew: editionOf(one.id) > 1,
    needs: one.trials().flatMap(({ scene }) => scene.features ?? []),
  }));
  const RELEASED_FEATURES = ['depth', 'targets', 'points-lines', 'multisample', 'readback', 'bundles'];

  /** A backend that is right, unless `statusOf` says otherwise. */
  function runOf({
    profiles = ['d3d11', 'd3d12'],
    features = RELEASED_FEATURES,
    statusOf = () => undefined,
    patterns = [],
  } = {}) {
    const selected = new Set(selectCases(patterns));
    const results = cases
      .filter(({ one }) => profiles.includes(one.profile) && selected.has(one))
      .map((row) => ({
        ...row.one,
        status: statusOf(row) ?? (row.needs.every((feature) => features.includes(feature)) ? 'pass' : 'skip'),
      }));
    return { adapter: { name: 'test', profiles, features }, patterns, complete: true, results };
  }
  const read = () => readBaseline(workspace.path('known.txt'));
  const update = (backend) => writeBaseline(updatedBaseline(read(), [runOf(backend)]));
  function exitCode(backend) {
    const results = resultsOf([runOf(backend)]);
    applyGate(results, read());
    return verdictOf(results).exitCode;
  }

  /** As the first release wrote it: one line for each case that it had and that did not pass. */
  function writeOld(backend) {
    const known = runOf(backend).results.filter(({ id, status }) => editionOf(id) === 1 && status !== 'pass');
    workspace.write('known.txt', known.map(({ id, status }) => `${id},${status}\n`).join(''));
  }

  describe('of the first release', () => {
    beforeEach(() => writeOld());

    it('lets new cases be skipped, for any reason', () => {
      expect(runOf().results.some(({ id, status }) => editionOf(id) > 1 && status === 'skip')).to.equal(true);
      expect(exitCode()).to.equal(0);
      expect(exitCode({ statusOf: ({ isNew }) => (isNew ? 'skip' : undefined) })).to.equal(0);
    });

    it('does not let them fail', () => {
      expect(exitCode({ statusOf: ({ isNew, one }) => (isNew && one.required ? 'fail' : undefined) })).to.equal(1);
    });

    it('lets them pass under a pattern, unless it was written for them', () => {
      const skipOld = ({ isNew }) => (isNew ? 'pass' : 'skip');
      workspace.write('known.txt', 'd3d11,Skip\n');
      expect(exitCode({ profiles: ['d3d11'], statusOf: skipOld })).to.equal(0);
      workspace.write('known.txt', `d3d11,Skip\n${cases.find(({ isNew }) => isNew).one.id},Skip\n`);
      expect(exitCode({ profiles: ['d3d11'], statusOf: skipOld })).to.equal(1);
    });

    it('lets a listed case pass if it has since been corrected or made advisory, and no other', () => {
      const isExcused = ({ one }) => !one.required || isNewerThan(one, 1);
      const failing = (which) => ({ statusOf: (row) => (row.needs.length === 0 && which(row) ? 'fail' : undefined) });
      writeOld(failing(isExcused));
      expect(exitCode()).to.equal(0);
      writeOld(failing((row) => row === cases.find((other) => !isExcused(other))));
      expect(exitCode()).to.equal(1);
    });

    it('notices a lost feature, and a lost profile that it has entries for', () => {
      expect(exitCode({ features: RELEASED_FEATURES.slice(1) })).to.equal(1);
      expect(exitCode({ profiles: ['d3d11'] })).to.equal(1);
      expect(exitCode({ profiles: ['d3d11'], patterns: ['d3d11'] })).to.equal(0);
    });

    it('forgets nothing in an update of one part', () => {
      update({ patterns: ['d3d11/atomic-set'] });
      expect(exitCode()).to.equal(0);
      expect(exitCode({ statusOf: ({ isNew }) => (isNew ? 'skip' : undefined) })).to.equal(0);
      expect(exitCode({ profiles: ['d3d11'] })).to.equal(1);
    });
  });

  describe('that is updated now', () => {
    const features = [...new Set(cases.flatMap(({ needs }) => needs))];
    beforeEach(() => {
      workspace.write('known.txt', '');
      update({ features });
    });

    it('notices the loss of a profile or of any feature, though it has no entries', () => {
      expect(read().lines.filter(({ entry }) => entry)).to.deep.equal([]);
      expect(exitCode({ features })).to.equal(0);
      expect(exitCode({ features, profiles: ['d3d12'] })).to.equal(1);
      for (const lost of features)
        expect(exitCode({ features: features.filter((one) => one !== lost) }), lost).to.equal(1);
    });

    it('notices a new case that is no longer supported', () => {
      const last = cases.findLast(({ isNew }) => isNew);
      expect(exitCode({ features, statusOf: (row) => (row === last ? 'skip' : undefined) })).to.equal(1);
    });

    it('accepts a loss in the next update', () => {
      update({ profiles: ['d3d12'] });
      expect(exitCode({ profiles: ['d3d12'] })).to.equal(0);
    });
  });
});
