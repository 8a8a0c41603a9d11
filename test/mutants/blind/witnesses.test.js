// Each blind fault is real: on every profile that it lists, it departs from the model on a documented scene.
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { traceScene } from '../../../dist/reference/trace.js';
import { parseScene } from '../../../dist/spec/parse-scene.js';
import { MODEL, start } from '../model/backend.js';
import faults from './index.js';

function lastOutcome(backend, scenes) {
  const adapter = start(backend);
  return scenes.map((scene) => adapter.render(scene)).at(-1);
}

describe('the witnesses of the blind faults', () => {
  it('belong to faults with distinct names', () => {
    expect(new Set(faults.map(({ name }) => name)).size).to.equal(faults.length);
  });

  for (const fault of faults) {
    it(fault.name, () => {
      for (const profile of fault.profiles) {
        const scenes = fault.witness(profile).map((scene) => parseScene(scene));
        const undocumented = scenes.flatMap((scene) => traceScene(scene).undocumented);
        expect(undocumented, `${profile}: ${JSON.stringify(undocumented)}`).to.have.length(0);
        const isSame = isDeepStrictEqual(lastOutcome(fault, scenes), lastOutcome(MODEL, scenes));
        expect(isSame, `${profile}: the same as the model`).to.equal(false);
      }
    });
  }
});
