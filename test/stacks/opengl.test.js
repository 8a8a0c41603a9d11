// Gates each OpenGL stack on its baseline. Whatever the baselines say, the suite must also find a known fault of each.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { extract, findPackagedChromium } from '../../dist/adapters/browser/packaged.js';
import { expectStackFile } from '../reports/stack-file.js';
import { fromRoot, useWorkspace } from '../support/cli.js';

const SOFTWARE = { LIBGL_ALWAYS_SOFTWARE: '1' };
const BOTH = ['opengl', 'gles'];

const SUM_OVERFLOWS = 'gles/huge-scissor/both-axes/what=draw';
const EDGE_WRAPS = 'gles/huge-scissor/cuts/what=draw/axis=x/span=starts-past-16-bits';
const NO_WIDTH = 'gles/empty-viewport/alone/viewport=no-width/scissor=off';
const CLAMPED_DEPTH = 'gles/clip-control/clamps-z';
const PROBES = [SUM_OVERFLOWS, EDGE_WRAPS, NO_WIDTH, CLAMPED_DEPTH];

describe('the opengl adapter', () => {
  const workspace = useWorkspace();
  let angle;
  before(() => {
    angle = mkdtempSync(join(tmpdir(), 'viewport-cts-test-'));
    extract(join(findPackagedChromium().archives, 'swiftshader.tar.br'), angle);
  });
  after(() => rmSync(angle, { recursive: true, force: true }));

  /** `faults` are the probes that the stack fails. It must pass the others. */
  const stacks = {
    llvmpipe: {
      env: { ...SOFTWARE, GALLIUM_DRIVER: 'llvmpipe' },
      device: /^llvmpipe/,
      faults: [SUM_OVERFLOWS, EDGE_WRAPS],
    },
    zink: {
      env: { ...SOFTWARE, GALLIUM_DRIVER: 'zink', MESA_LOADER_DRIVER_OVERRIDE: 'zink' },
      device: /^zink.*llvmpipe/,
      faults: [SUM_OVERFLOWS, EDGE_WRAPS, NO_WIDTH],
    },
    softpipe: {
      env: { ...SOFTWARE, GALLIUM_DRIVER: 'softpipe' },
      device: /^softpipe/,
      faults: [SUM_OVERFLOWS, EDGE_WRAPS, CLAMPED_DEPTH],
    },
    angle: {
      flags: () => ['--library', join(angle, 'libEGL.so'), '--device', 'swiftshader'],
      profiles: ['gles'],
      device: /^ANGLE.*SwiftShader/,
      faults: [SUM_OVERFLOWS],
    },
  };

  async function runOn(id, ...args) {
    const { env, flags = () => [] } = stacks[id];
    const all = [...args, '--adapter', 'opengl', '--timeout', '60', ...flags()];
    const { code, stdout, stderr } = await workspace.start(all, { env }).ended;
    expect(code, stdout + stderr).to.equal(0);
    return workspace.results().runs[0];
  }

  for (const [id, { env = {}, profiles = BOTH, device, faults }] of Object.entries(stacks)) {
    it(`matches the baseline of ${id}`, async () => {
      const run = await runOn(id, 'run', '--baseline', fromRoot(`baselines/${id}.txt`));
      expect(run.adapter.device).to.match(device);
      expect(run.adapter.profiles).to.deep.equal(profiles);
      expect(run.adapter.environment ?? {}).to.include(env);
      const statuses = PROBES.map((probe) => run.results.find((result) => result.id === probe).status);
      expect(statuses).to.deep.equal(PROBES.map((probe) => (faults.includes(probe) ? 'fail' : 'pass')));
      expectStackFile(id, run);
    });
  }

  for (const id of ['llvmpipe', 'angle']) {
    it(`agrees with the reference on fuzzed scenes, on ${id}`, async () => {
      const { results } = await runOn(id, 'fuzz', '--seed', '1', '--runs', '400');
      expect(results.map(({ profile }) => profile)).to.deep.equal(stacks[id].profiles ?? BOTH);
      for (const { message } of results) expect(message).to.match(/^(\d+) of \1 scenes agree/);
    });
  }
});
