// A small sample of the measurement in docs/causes.md.
import { expect } from 'chai';
import { trials } from './measure.js';

async function sample(count, options) {
  const results = [];
  for await (const result of trials({ part: 'tuning', profiles: ['webgpu'], ...options })) {
    if (results.push(result) === count) break;
  }
  return results;
}

describe('causes of faults that the product does not know', function () {
  this.timeout(300_000);

  it('are one for most single faults, with a scene that fails check', async () => {
    const results = await sample(6, { faults: 1 });
    expect(results.filter(({ isMet }) => !isMet).map(({ name }) => name)).to.have.length.at.most(1);
    expect(results.filter(({ unsound }) => unsound).map(({ name }) => name)).to.deep.equal([]);
  });

  it('tell three faults apart', async () => {
    const results = await sample(2, { faults: 3 });
    expect(results.reduce((sum, { found }) => sum + found, 0)).to.be.at.least(5);
    for (const { causes, name } of results) expect(causes.length, name).to.be.at.most(6);
  });
});
