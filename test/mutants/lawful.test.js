import { expect } from 'chai';
import { runCases } from '../../dist/harness/run/run.js';
import { answer, CASES, isHeavy, isSameAnswer, isSkipped, verdict } from './judge.js';
import { LAWFUL, packed } from './lawful/index.js';
import { MODEL, start } from './model/backend.js';
import { ALL } from './model/terms.js';

/** The lawful backends' failures. Most answer a case as the plain model or one another does, and are judged once. */
function falseAlarms(backends, cases) {
  const model = start(MODEL);
  expect(cases).to.not.be.empty;
  return cases.flatMap((testCase) => {
    const passing = [answer(model, testCase)];
    return backends.flatMap((backend) => {
      const isPlain = backend.limits === model.limits;
      if (!isPlain && isSkipped(backend, testCase)) return [];
      const outcomes = answer(backend, testCase);
      if (isPlain && passing.some((other) => isSameAnswer(outcomes, other))) return [];
      if (isPlain && isSkipped(backend, testCase)) return [];
      const { status, message } = verdict(backend, testCase, outcomes);
      if (status === 'fail') return `${backend.name} fails ${testCase.id}: ${message}`;
      if (isPlain) passing.push(outcomes);
      return [];
    });
  });
}

for (const profile of ALL) {
  describe(`correct ${profile} backends`, function () {
    this.timeout(600_000);
    const cases = CASES.filter((testCase) => testCase.profile === profile);

    it('the plain model, which shares no code with the reference, passes every case', async () => {
      const results = [];
      for await (const { id, status, message } of runCases(() => start(MODEL), cases)) {
        results.push({ id, status, message });
      }
      expect(results).to.have.lengthOf(cases.length).and.not.be.empty;
      expect(results.filter(({ status }) => status !== 'pass')).to.deep.equal([]);
    });

    const required = (heavy) => cases.filter((testCase) => testCase.required && isHeavy(testCase) === heavy);

    it('no freedom that the documents leave raises a false alarm', () => {
      const backends = LAWFUL.filter(({ profiles }) => profiles.includes(profile));
      expect(falseAlarms(backends.map(start), required(false))).to.deep.equal([]);
    });

    it('nor does one on the heavy cases, where a backend takes several at once', () => {
      expect(falseAlarms(packed(profile).map(start), required(true))).to.deep.equal([]);
    });
  });
}
