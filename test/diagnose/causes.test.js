import { expect } from 'chai';
import { findCauses, joinCauses } from '../../dist/harness/diagnose/index.js';
import { runOn } from '../../dist/harness/run/run.js';
import { Supervisor } from '../../dist/harness/run/supervisor.js';
import { renderReference } from '../../dist/reference/render.js';
import { USUAL_LIMITS } from '../../dist/spec/limits.js';
import { causeSchema } from '../../dist/spec/schemas/cause.js';
import { allCases } from '../../dist/suites/index.js';
import { caseOfScene } from '../../dist/harness/select/scene-case.js';
import { bgra, changing, flipped, inclusiveScissor, keepsHigherSlots, naive, padded, slidesScissor } from './naive.js';

const WRITTEN = allCases().filter(({ required, rule }) => required && rule !== 'combined-rules');

/** Every third case is enough, and keeps these tests quick. */
const casesOf = (profile) => WRITTEN.filter((one) => one.profile === profile).filter((_, at) => at % 3 === 0);

async function runOf(factory, cases) {
  const backend = await Supervisor.start(factory);
  const results = [];
  for await (const result of runOn(backend, cases))
    results.push({ ...result, unexpected: result.status === 'fail' || undefined });
  await backend.close();
  return { results };
}

/** Diagnoses a run on `live`, and checks what must hold of any causes. */
async function causesOf(factory, cases, { live = factory, ...options } = {}) {
  const run = await runOf(factory, cases);
  const before = JSON.stringify(run);
  const backend = await Supervisor.start(live, { timeoutSeconds: 0.2 });
  const causes = await findCauses(run, { backend, cases, ...options });
  await backend.close();
  expect(JSON.stringify(run)).to.equal(before);
  const failed = run.results.filter(({ unexpected }) => unexpected).map(({ id }) => id);
  expect(causes.flatMap((cause) => cause.cases).sort()).to.deep.equal(failed.sort());
  expect(causes.map((cause) => cause.cases.length)).to.deep.equal(
    causes.map((cause) => cause.cases.length).sort((a, b) => b - a),
  );
  for (const cause of causes) expect(causeSchema.parse(cause).summary).not.to.include('broke down');
  return causes;
}

async function expectToFailCheck(factory, { earlier = [], scene }) {
  const { results } = await runOf(
    factory,
    [...earlier, scene].map((one, at) => caseOfScene(one, `file=${at}`)),
  );
  expect(results.at(-1).status).to.equal('fail');
}

const summariesOf = (causes) => causes.map(({ summary }) => summary).join('\n');

describe('finding causes', function () {
  this.timeout(120_000);

  it('finds none in a run with no failure', async () => {
    expect(await causesOf(naive('gles'), casesOf('gles'))).to.deep.equal([]);
  });

  it('names a flipped OpenGL backend', async () => {
    const [cause, ...rest] = await causesOf(naive('gles', flipped), casesOf('gles'));
    expect(rest).to.deep.equal([]);
    expect(cause).to.include({ certainty: 'confirmed', reproduced: cause.cases.length });
    expect(cause.summary).to.include('flipped in y');
  });

  it('sees a fault through three mistakes of plumbing', async () => {
    const factory = naive('webgpu', slidesScissor, flipped, bgra, padded);
    const causes = await causesOf(factory, casesOf('webgpu'));
    expect(causes, summariesOf(causes)).to.have.length(4);
    for (const words of ['flipped in y', 'BGRA', 'padded to a multiple of 256', 'moved there with its size kept']) {
      expect(summariesOf(causes)).to.include(words);
    }
    for (const cause of causes) await expectToFailCheck(factory, cause);
  });

  it('shows a fault in a few commands with small, round numbers, and the same ones each time', async () => {
    const [factory, cases] = [naive('d3d12', slidesScissor), casesOf('d3d12')];
    const causes = await causesOf(factory, cases);
    expect(causes, summariesOf(causes)).to.have.length(1);
    const [{ scene, rule }] = causes;
    expect(rule).to.equal('scissor-test');
    expect(scene.target).to.deep.equal({ width: 16, height: 16 });
    expect(scene.commands.map(({ op }) => op).sort()).to.deep.equal(['draw', 'setScissorRects', 'setViewports']);
    const entries = scene.commands.flatMap(({ viewports, rects }) => viewports ?? rects ?? []);
    expect([0, 1, 4, 8, 12, 16]).to.include.members(entries.flatMap(Object.values));

    const batching = () => ({ ...factory(), renderBatch: async (scenes) => scenes.map(factory().render) });
    expect(await causesOf(factory, cases, { live: batching })).to.deep.equal(causes);
  });

  it('describes a fault that has no model by its trigger', async () => {
    const shrunk = changing((command) =>
      command.via === 'indexed'
        ? { ...command, vertices: command.vertices.map(([x, y, z, w]) => [x / 7, y, z, w]) }
        : command,
    );
    const factory = naive('webgpu', shrunk);
    const cases = WRITTEN.filter(({ profile }) => profile === 'webgpu');
    const [cause, ...rest] = await causesOf(factory, cases);
    expect(rest).to.deep.equal([]);
    expect(cause.certainty).to.equal('likely');
    expect(cause.summary).to.include('indexed');
    await expectToFailCheck(factory, cause);
  });

  it('names a filter of redundant calls by the field that it overlooks', async () => {
    const filtering = (render) => (scene) => {
      let held;
      const isNew = ({ op, viewport }) => {
        if (op !== 'setViewport' && op !== 'draw' && op !== 'setScissorRect') held = undefined;
        if (op !== 'setViewport') return true;
        const key = JSON.stringify({ ...viewport, minDepth: 0, maxDepth: 0 });
        const isValid = viewport.minDepth >= 0 && viewport.minDepth <= viewport.maxDepth && viewport.maxDepth <= 1;
        return !isValid || held !== (held = key);
      };
      return render({ ...scene, commands: scene.commands.filter(isNew) });
    };
    const cases = WRITTEN.filter(({ profile }) => profile === 'webgpu');
    const causes = await causesOf(naive('webgpu', filtering), cases);
    expect(summariesOf(causes)).to.equal(
      'A viewport call that changes only the depth range is dropped, as if it changed nothing.',
    );
    expect(causes[0]).to.include({ certainty: 'confirmed', rule: 'state-changes' });
  });

  it("names an index that is taken from a triangle's last vertex", async () => {
    const fromLast = (command) =>
      command.viewportIndices && !command.topology
        ? { ...command, viewportIndices: command.viewportIndices.map((_, at, all) => all[at - (at % 3) + 2]) }
        : command;
    const backend = (render) => (scene) => render({ ...scene, commands: scene.commands.map(fromLast) });
    const cases = WRITTEN.filter(({ profile }) => profile === 'd3d11');
    const causes = await causesOf(naive('d3d11', backend), cases);
    expect(summariesOf(causes)).to.include("from the index of a primitive's last vertex, not its first.");
    expect(causes.map(({ rule }) => rule)).to.deep.equal(['leading-vertex']);
  });

  it('names a call that leaves the higher slots set', async () => {
    const causes = await causesOf(naive('d3d12', keepsHigherSlots), casesOf('d3d12'));
    expect(summariesOf(causes)).to.equal(
      'A call does not empty the slots beyond its count, so each keeps its old viewport.',
    );
  });

  it('names inclusive scissor edges as one fault, though three others hide it', async () => {
    const cases = allCases().filter(({ profile, required }) => required && profile === 'd3d11');
    const causes = await causesOf(naive('d3d11', flipped, bgra, inclusiveScissor, keepsHigherSlots), cases);
    const named = causes.flatMap(({ summary }) => /'s ([a-z ]+) edge is taken as 1 more/.exec(summary)?.[1] ?? []);
    expect(named).to.deep.equal(['right or bottom']);
  });

  it('names a scissor test that a reset leaves on', async () => {
    const backend = (render) => (scene) => {
      let scissorEnable = false;
      const commands = scene.commands.flatMap((command) => {
        if (command.op === 'setRasterizer') scissorEnable = command.scissorEnable ?? false;
        return command.op === 'restart' ? [command, { op: 'setRasterizer', scissorEnable }] : command;
      });
      return render({ ...scene, commands });
    };
    const cases = WRITTEN.filter(({ profile }) => profile === 'd3d11');
    const causes = await causesOf(naive('d3d11', backend), cases);
    expect(summariesOf(causes)).to.equal('The scissor test setting outlives a reset.');
    expect(causes[0]).to.include({ certainty: 'confirmed', rule: 'restart-resets' });
  });

  it('gives the earlier scene of a fault that leaks', async () => {
    const factory = () => {
      let kept = [];
      const render = (scene) => {
        const commands = [...kept, ...scene.commands];
        kept = scene.commands.filter(({ op }) => op === 'setViewport').slice(-1);
        return renderReference({ ...scene, commands }, USUAL_LIMITS);
      };
      return { ...naive('gles')(), features: [], render };
    };
    const [cause] = await causesOf(factory, casesOf('gles'));
    expect(cause.summary).to.include('leaks from an earlier scene');
    expect(cause.earlier.flatMap(({ commands }) => commands.map(({ op }) => op))).to.deep.equal(['setViewport']);
    await expectToFailCheck(factory, cause);
  });

  describe('with little to go on', () => {
    const [factory, cases] = [naive('webgpu', slidesScissor), casesOf('webgpu')];
    const counting = (render) => {
      const live = () => ({ ...factory(), render: (scene) => (live.scenes++, render(scene)) });
      return Object.assign(live, { scenes: 0 });
    };

    it('says what the budget did not reach', async () => {
      const live = counting(factory().render);
      const causes = await causesOf(factory, cases, { live, budget: 0 });
      expect(causes.map(({ certainty }) => certainty)).to.deep.equal(['unexamined']);
      expect(live.scenes).to.equal(0);
    });

    for (const [what, render] of Object.entries({
      crashes: () => expect.fail('a crash'),
      hangs: () => new Promise(() => {}),
    })) {
      it(`gives up on a backend that ${what}`, async () => {
        const live = counting(render);
        const causes = await causesOf(factory, cases, { live });
        expect(causes.map(({ certainty }) => certainty)).to.deep.equal(['unexamined']);
        expect(live.scenes).to.be.within(1, 8);
      });
    }

    it('names nothing if the backend does not fail again', async () => {
      const causes = await causesOf(factory, cases, { live: naive('webgpu') });
      expect(causes.map(({ certainty }) => certainty)).to.deep.equal(['unexplained']);
      expect(causes[0].summary).to.include('did not fail these cases again');
    });

    it('names nothing for noise', async () => {
      const noise = (render) => (scene) => {
        const outcome = render(scene);
        return outcome.color ? { ...outcome, color: outcome.color.map((_, at) => (at * at * 31) >> 3) } : outcome;
      };
      const causes = await causesOf(naive('webgpu', noise), cases);
      expect(causes, summariesOf(causes)).to.have.length(1);
      expect(causes[0].certainty).not.to.equal('confirmed');
      expect(causes[0].summary).to.include('wrong colour');
    });
  });

  it('groups failures of the log by their line', async () => {
    const { results } = await runOf(naive('webgpu', slidesScissor), casesOf('webgpu'));
    const lines = [
      'VUID-width-01771: 40000 is too wide',
      'VUID-width-01771: 1e+9 is too wide',
      'VUID-width-01772: 3 is too wide',
    ];
    const logged = results
      .filter(({ unexpected }) => unexpected)
      .slice(0, 3)
      .map((result, at) => ({ ...result, logged: lines[at], message: `the backend logged: ${lines[at]}` }));
    const causes = await findCauses({ results: logged }, { cases: [] });
    expect(causes.map(({ summary, cases }) => [summary, cases.length])).to.deep.equal([
      ['The backend logs: VUID-width-01771: N is too wide', 2],
      ['The backend logs: VUID-width-01772: N is too wide', 1],
    ]);
  });

  it('joins the causes of shards', async () => {
    const [factory, cases] = [naive('gles', slidesScissor, bgra), casesOf('gles')];
    const shards = [];
    for (const shard of [0, 1])
      shards.push({
        causes: await causesOf(
          factory,
          cases.filter((_, at) => at % 2 === shard),
        ),
      });
    const joined = joinCauses(shards);
    expect(joined, summariesOf(joined)).to.have.length(2);
    const idsOf = (causes) => causes.flatMap((cause) => cause.cases).sort();
    expect(idsOf(joined)).to.deep.equal(idsOf(shards.flatMap(({ causes }) => causes)));
  });
});
