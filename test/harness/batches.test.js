import { expect } from 'chai';
import { referenceAdapter } from 'viewport-cts';
import { runCases } from '../../dist/harness/run/run.js';
import { caseOfScene } from '../../dist/harness/select/scene-case.js';
import { selectCases } from '../../dist/harness/select/select.js';
import { failureOf } from '../support/sandbox.js';
import { sceneOf } from '../support/scenes.js';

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

  async function resultsOn(changes) {
    const reference = referenceAdapter();
    let starts = 0;
    const factory = () => ({
      ...reference,
      renderBatch: async (scenes) => scenes.map(reference.render),
      ...changes(++starts),
    });
    const results = [];
    for await (const result of runCases(factory, selectCases(['metal/slot-selection/index/kind=both'])))
      results.push(result);
    return results;
  }
  const killed = { renderBatch: () => Promise.reject(new Error('it was ended by SIGKILL')) };

  it('gets an error if it dies in a batch, though it then answers every scene', async () => {
    const results = await resultsOn((start) => (start === 1 ? killed : {}));
    const [error, ...others] = results.filter(({ status }) => status !== 'pass');
    expect(others).to.deep.equal([]);
    expect(error).to.include({ status: 'error', flaky: true });
    expect(error.message).to.include('in a batch').and.include('SIGKILL');
  });

  it('is sent large scenes a few at a time', async () => {
    const sizes = [];
    const reference = referenceAdapter();
    const renderBatch = async (scenes) => (sizes.push(scenes.length), scenes.map(reference.render));
    const scene = sceneOf('metal', [], { target: { width: 2048, height: 1024 } });
    const cases = Array.from({ length: 10 }, (_, at) => caseOfScene(scene, `file=${at}`));
    for await (const { status } of runCases(() => ({ ...reference, renderBatch }), cases))
      expect(status).to.equal('pass');
    expect(sizes).to.deep.equal([4, 4, 2]);
  });

  it('does not go on as another device', async () => {
    const error = await failureOf(resultsOn((start) => (start === 1 ? killed : { device: 'fallback' })));
    expect(error.message).to.include('its device changed from "software rasterizer" to "fallback"');
  });

  it('keeps its results if it cannot be closed', async () => {
    expect(await resultsOn(() => ({ close: () => Promise.reject(new Error('EBUSY')) }))).to.have.length(16);
  });
});
