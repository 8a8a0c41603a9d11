import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import { shadersOf } from '../../dist/adapters/vulkan/shaders.js';
import { VOCABULARIES } from '../../dist/spec/apis/index.js';
import { allCases } from '../../dist/suites/index.js';
import { expectStackFile } from '../reports/stack-file.js';
import { fromRoot, useWorkspace } from '../support/cli.js';
import { DRAW, RECT, sceneOf, SET, start, useSwiftShader, VIEWPORT } from '../vulkan/support.js';

const LAVAPIPE = ['--adapter', 'vulkan', '--device', 'llvmpipe', '--timeout', '60'];
const TOO_DEEP = { ...VIEWPORT, maxDepth: 2 };

describe("the Vulkan adapter's shaders", () => {
  it('pass spirv-val', () => {
    const modules = new Map();
    for (const topology of ['triangle-list', 'triangle-strip', 'line-list', 'point-list']) {
      for (const indexStage of [undefined, 'vertex', 'geometry']) {
        for (const output of ['color', 'depth', 'position', 'index', 'storage']) {
          for (const [stage, code] of shadersOf({ topology, indexStage, output })) {
            modules.set(code.join(), [`${stage} shader of ${topology}, ${indexStage}, ${output}`, code]);
          }
        }
      }
    }
    for (const [name, code] of modules.values()) {
      const input = Buffer.from(code.buffer);
      const { status, stderr, error } = spawnSync('spirv-val', ['--target-env', 'vulkan1.3', '-'], { input });
      expect(status, `${name}: ${error ?? stderr}`).to.equal(0);
    }
  });
});

describe("Khronos's validation layer", () => {
  let adapter;
  before(async () => (adapter = await start({ device: 'llvmpipe', debugLayer: true })));
  after(() => adapter.close());

  async function logOf(scene) {
    const { status, message } = await adapter.render(scene);
    expect(status, message).to.equal('rendered');
    return adapter.takeLog();
  }

  async function expectLayerToSpeak() {
    expect(await logOf(sceneOf([{ op: 'setViewports', viewports: [TOO_DEEP] }]))).to.include(
      'VUID-VkViewport-maxDepth',
    );
  }

  it('reports a fault in each scene that has it, however often', async () => {
    const inPipeline = sceneOf([{ op: 'bindPipeline', viewports: [TOO_DEEP], rects: [RECT] }], ['pipelines']);
    for (let round = 0; round < 12; round++) {
      await expectLayerToSpeak();
      expect(await logOf(inPipeline)).to.include('VUID-VkViewport-maxDepth');
      expect(await logOf(sceneOf([...SET, DRAW]))).to.equal('');
    }
  });

  it('has nothing to say of any scene of the suite', async () => {
    expect(adapter.features).to.have.members(VOCABULARIES.vulkan.features);
    const reports = [];
    await expectLayerToSpeak();
    for (const { id, trials } of allCases().filter(({ profile }) => profile === 'vulkan')) {
      for (const { scene } of trials(adapter.limits)) {
        const log = await logOf(scene);
        if (log) reports.push(`${id}: ${log.slice(0, 400)}`);
      }
    }
    await expectLayerToSpeak();
    expect(reports.slice(0, 10), `${reports.length} scenes`).to.deep.equal([]);
  });

  it('finds every object destroyed at the end', async () => {
    await adapter.close();
    expect(adapter.takeLog()).to.equal('');
  });
});

describe('the suite on Vulkan', () => {
  const workspace = useWorkspace();
  const swiftShader = useSwiftShader();
  const onSwiftShader = () => ['--adapter', 'vulkan', '--library', swiftShader.driver, '--timeout', '60'];

  async function expectSuccess(...args) {
    const { code, stdout, stderr } = await workspace.cli(...args);
    expect(code, stdout + stderr).to.equal(0);
    return workspace.results().runs[0];
  }

  it("matches lavapipe's baseline", async () => {
    expectStackFile(
      'lavapipe',
      await expectSuccess('run', ...LAVAPIPE, '--baseline', fromRoot('baselines/lavapipe.txt')),
    );
  });

  it('passes on SwiftShader', async () => {
    expectStackFile('swiftshader', await expectSuccess('run', ...onSwiftShader()));
  });

  it('agrees with the reference on random scenes', async () => {
    for (const backend of [LAVAPIPE, onSwiftShader()]) {
      const { results } = await expectSuccess('fuzz', ...backend, '--seed', '1', '--runs', '400');
      expect(results[0].message).to.match(/^400 of 400 scenes agree/);
    }
  });
});
