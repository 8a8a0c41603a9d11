import { expect } from 'chai';
import { runCases } from '../../dist/harness/run/run.js';
import { CASES, departures } from './judge.js';
import { LAWFUL } from './lawful.js';
import { MODEL, start } from './model/backend.js';

async function collect(results) {
  const all = [];
  for await (const { id, status, message } of results) all.push({ id, status, message });
  return all;
}

describe('correct backends', () => {
  it('the plain model, which shares no code with the reference, passes every case', async () => {
    const results = await collect(runCases(() => start(MODEL), CASES));
    expect(results).to.have.lengthOf(CASES.length);
    expect(results.filter(({ status }) => status !== 'pass')).to.deep.equal([]);
  });

  for (const backend of LAWFUL) {
    it(`${backend.name} raises no false alarm`, async () => {
      const results = await collect(departures(backend, CASES));
      expect(results.filter(({ status }) => status === 'fail' || status === 'error')).to.deep.equal([]);
    });
  }
});
