import { expect } from 'chai';
import { comparePlanes } from '../../dist/harness/judge/compare.js';
import { runWith } from '../support/scenes.js';

/** Runs one case on the reference, after `change` has had its way with the outcome. */
async function tampered(id, change) {
  const [result] = await runWith((scene, render) => {
    const outcome = render(scene);
    return change(outcome) ?? outcome;
  }, id);
  return result;
}

/** Runs one case on the reference, with the scene's commands rewritten on the way in. */
async function misread(id, rewrite) {
  const [result] = await runWith((scene, render) => render({ ...scene, commands: rewrite(scene.commands) }), id);
  return result;
}

const byte = (x, y, channel = 0) => (y * 64 + x) * 4 + channel;

describe('the comparison', () => {
  // It lights x 15..42 and y 13..30, but for a corner.
  const CASE = 'd3d11/scissor-test/moves-nothing';

  it('fails a single wrong pixel on an edge, and says where', async () => {
    const result = await tampered(CASE, ({ color }) => void color.copyWithin(byte(14, 20), byte(15, 20), byte(16, 20)));
    expect(result.status).to.equal('fail');
    expect(result.wrong).to.deep.equal([
      { plane: 'color', count: 1, box: { left: 14, top: 20, right: 15, bottom: 21 } },
    ]);
    expect(result.message).to.equal(
      "draw 1 lit 1 pixel outside slot 0's scissor rectangle, where nothing was expected",
    );
  });

  it('sees one step in any channel of any level', () => {
    const plane = (pixel) => ({ kind: 'color', width: 1, height: 1, data: Uint8Array.from(pixel) });
    for (const others of [0, 128, 255]) {
      for (let level = 0; level < 255; level++) {
        for (const channel of [0, 1, 2, 3]) {
          const base = [others, others, others, 255];
          const difference = comparePlanes(plane(base.with(channel, level)), plane(base.with(channel, level + 1)));
          expect(difference?.count, `level ${level} of channel ${channel}`).to.equal(1);
        }
      }
    }
  });

  it('ignores an open pixel, and not its neighbour', async () => {
    const id = 'd3d11/implicit-scissor/edges-round-down/axis=x/span=three-quarters/scissor=on';
    expect((await tampered(id, ({ color }) => void (color[byte(1, 10)] = 9))).status).to.equal('pass');
    expect((await tampered(id, ({ color }) => void (color[byte(0, 10)] = 9))).status).to.equal('fail');
  });

  it('holds depth to its tolerance, and fails NaN', async () => {
    const statusAfter = async (change) =>
      (await tampered('d3d11/scissor-test/discards-depth-too', ({ depth }) => void (depth[10 * 64 + 20] += change)))
        .status;
    expect([await statusAfter(1e-5), await statusAfter(2e-5), await statusAfter(NaN)]).to.deep.equal([
      'pass',
      'fail',
      'fail',
    ]);
  });

  it('reads pixels that are not aligned in their buffer', async () => {
    const shifted = ({ color }) => ({
      status: 'rendered',
      color: Uint8Array.of(0, 9, ...color.subarray(1)).subarray(1),
    });
    expect((await tampered(CASE, shifted)).wrong[0].count).to.equal(1);
  });

  it('only warns on an advisory rule', async () => {
    expect(
      (await tampered('d3d11/inverted-scissor/is-empty/axis=x', ({ color }) => void color.fill(7))).status,
    ).to.equal('warn');
  });

  it('names the first value read back that is wrong', async () => {
    const result = await tampered(
      'd3d11/state-readback/after-a-call/count=1/capacity=2',
      ({ readbacks }) => void (readbacks[0].rects[1] = { left: 0, top: 0, right: 7, bottom: 0 }),
    );
    expect(result.message).to.equal('readState 1 gave rects[1].right = 7, not 0');
  });

  it('fails a rejection whose valid control is rejected too', async () => {
    const result = await tampered('webgpu/scissor-validation/limit/bound=right', () => ({
      status: 'rejected',
      message: 'no',
    }));
    expect(result).to.include({
      status: 'fail',
      message: 'in the valid control, the scene is valid, but was rejected: no',
    });
  });

  it('marks the cases whose oracle is the reference', async () => {
    expect(await tampered('d3d11/combined-rules/random-walk/seed=1', () => undefined)).to.include({ oracle: true });
    expect(await tampered(CASE, () => undefined)).to.not.have.property('oracle');
  });
});

describe('the sentence about a failure', () => {
  const withoutLast = (op) => (commands) =>
    commands.toSpliced(
      commands.findLastIndex((command) => command.op === op),
      1,
    );
  const eachDraw = (change) => (commands) =>
    commands.map((command) => (command.op === 'draw' ? { ...command, ...change(command) } : command));

  const TABLE = [
    [
      'd3d11/unset-slots-disabled/dropped-slot/kind=viewport/slot=1',
      withoutLast('setViewports'),
      "draw 2 lit 40 pixels in slot 1's old viewport, where draw 1 was expected",
    ],
    [
      'd3d11/default-first-slot/after-a-written-index/kind=viewport/slot=2',
      eachDraw(() => ({ viewportIndices: [2, 2, 2] })),
      'draw 2 missed 48 pixels in slot 0; 48 other pixels are wrong too',
    ],
    [
      'd3d11/index-out-of-range/after-a-valid-index/within=pass',
      eachDraw(() => ({ viewportIndices: [7, 7, 7] })),
      'draw 2 missed 35 pixels in slot 0; 27 other pixels are wrong too',
    ],
    [
      'd3d11/scissor-test/thin/rect=inner-pixel',
      eachDraw(() => ({ color: [1, 2, 3, 255] })),
      '1 pixel came out as (1, 2, 3, 255), not (70, 160, 240, 255)',
    ],
    [
      'd3d11/state-changes/one-depth-value/end=min/slot=0',
      withoutLast('setViewports'),
      'the depth of 359 pixels is wrong: at (11, 6) it is 0.25, not 0.625',
    ],
  ];
  for (const [id, rewrite, sentence] of TABLE) {
    it(sentence, async () => expect((await misread(id, rewrite)).message).to.equal(sentence));
  }
});
