import { expect } from 'chai';
import { isJudgeable, shrink } from '../../dist/harness/diagnose/shrink/index.js';
import { traceScene } from '../../dist/reference/trace.js';
import { PROFILES } from '../../dist/spec/profiles.js';
import { allCases } from '../../dist/suites/index.js';

/** Some draw meets a scissor rectangle that starts right of its viewport. */
const isCut = (scene) =>
  traceScene(scene).steps.some(
    ({ command, state }) => command.op === 'draw' && state.scissorTest && state.rects[0]?.left > state.viewports[0]?.x,
  );

const CASES = allCases().filter(({ required, rule }) => required && rule === 'combined-rules');

const longScene = (profile) =>
  CASES.filter((one) => one.profile === profile)
    .find((one) => {
      const [{ scene }] = one.trials();
      return scene.commands.length > 10 && scene.commands.length < 100 && isCut(scene);
    })
    .trials()[0].scene;

describe('the shrinker', () => {
  for (const profile of PROFILES) {
    it(`leaves a few plain commands on ${profile}, and tries only what can be judged`, async () => {
      const small = await shrink(longScene(profile), async (candidates) => {
        expect(candidates.every((one) => isJudgeable(one))).to.equal(true);
        return candidates.map(isCut);
      });
      expect(isCut(small)).to.equal(true);
      expect(small.commands.length).to.be.at.most(4);
      expect(small.target).to.deep.equal({ width: 16, height: 16 });
      expect(small).not.to.have.property('features');
    });
  }

  it('gives the same scene however many candidates are tested at once', async () => {
    const [one, eight] = await Promise.all(
      [1, 8].map((width) => shrink(longScene('opengl'), async (candidates) => candidates.map(isCut), { width })),
    );
    expect(eight).to.deep.equal(one);
  });

  it('gives up on a huge scene of which it may try nothing', async () => {
    const [{ scene }] = allCases()
      .find(({ id }) => id.startsWith('vulkan/state-changes/ten-thousand-commands'))
      .trials();
    let considered = 0;
    const allows = () => ++considered < 0;
    expect(await shrink(scene, () => expect.fail('nothing is allowed'), { allows })).to.equal(scene);
    expect(considered).to.be.within(1, 500);
  });

  it('keeps to its budget', async () => {
    let tested = 0;
    await shrink(longScene('d3d11'), async (candidates) => candidates.map(() => ++tested < 0), { steps: 7 });
    expect(tested).to.equal(7);
  });
});
