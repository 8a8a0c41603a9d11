import fc from 'fast-check';
import { censusOf } from '../../dist/harness/diagnose/census.js';
import { trait } from '../../dist/harness/diagnose/traits/trait.js';

describe('a census', () => {
  it('counts the scenes that have all the traits at one site', () => {
    const traits = fc.subarray(['red', 'round', 'large'].map((word) => trait(`it is ${word}`)));
    const scenes = fc.array(fc.array(traits, { maxLength: 31, size: 'max' }));
    const isRight = (samples, when) =>
      censusOf(samples).count(when) ===
      samples.filter((sites) => sites.some((site) => when.every((one) => site.includes(one)))).length;
    fc.assert(fc.property(scenes, traits, isRight), { seed: 1, numRuns: 500 });
  });
});
