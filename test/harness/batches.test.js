import { expect } from 'chai';
import { referenceAdapter } from 'viewport-cts';
import { runCases } from '../../dist/harness/run/run.js';
import { selectCases } from '../../dist/harness/select/select.js';

describe('a backend that takes batches', () => {
  it('loses only the scene that kills it, and every instance is closed', async () => {
    const reference = referenceAdapter();
    let open = 0;
    function factory() {
      open++;
      function render(scene) {
        if (scene.commands.some((command) => command.viewportIndices?.[0] === 3)) throw new Error('device lost');
        return reference.render(scene);
      }
      return { ...reference, render, renderBatch: async (scenes) => scenes.map(render), close: () => void open-- };
    }
    const notPassed = [];
    for await (const { id, status, message } of runCases(
      factory,
      selectCases(['metal/slot-selection/index/kind=both']),
    )) {
      if (status !== 'pass') notPassed.push([id, status, message]);
    }
    expect(notPassed).to.deep.equal([
      ['metal/slot-selection/index/kind=both/slot=3', 'error', 'the backend failed: device lost'],
    ]);
    expect(open).to.equal(0);
  });
});
