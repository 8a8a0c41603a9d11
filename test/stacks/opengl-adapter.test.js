// The adapter's own behaviour, on llvmpipe.
import { expect } from 'chai';
import { gles } from '../../dist/adapters/opengl/apis/gles.js';
import { opengl } from '../../dist/adapters/opengl/apis/opengl.js';
import { Context } from '../../dist/adapters/opengl/context.js';
import { openDisplay } from '../../dist/adapters/opengl/display.js';
import { loadEgl } from '../../dist/adapters/opengl/egl.js';
import { render } from '../../dist/adapters/opengl/render.js';
import { VOCABULARIES } from '../../dist/spec/apis/index.js';
import { useWorkspace } from '../support/cli.js';

const LLVMPIPE = { LIBGL_ALWAYS_SOFTWARE: '1', GALLIUM_DRIVER: 'llvmpipe' };
const PLAIN = 'clip-control/mirrors-the-initial-viewport';

describe('starting the opengl adapter', () => {
  const workspace = useWorkspace();
  const run = (args, env) =>
    workspace.start(['run', ...args, '--adapter', 'opengl', '--no-diagnose'], { env: { ...LLVMPIPE, ...env } }).ended;
  const theRun = () => workspace.results().runs[0];

  it('exits with 2 and the install line when EGL has no driver', async () => {
    const { code, stderr } = await run([], { __EGL_VENDOR_LIBRARY_FILENAMES: workspace.path('none.json') });
    expect(code).to.equal(2);
    expect(stderr).to.match(/found no driver[^]*apt-get install .*libegl-mesa0/);
  });

  it('names the variable that chose a platform which does not start', async () => {
    const { code, stderr } = await run([], { EGL_PLATFORM: 'x11', DISPLAY: '' });
    expect(code).to.equal(2);
    expect(stderr).to.include('the display of EGL_PLATFORM=x11 did not start');
  });

  it('refuses a library that is not EGL', async () => {
    const { code, stderr } = await run(['--library', 'libm.so.6']);
    expect(code).to.equal(2);
    expect(stderr).to.include('libm.so.6 is not an EGL library');
  });

  it('picks a device by its name, and lists them when none matches', async () => {
    expect((await run([`opengl/${PLAIN}`, '--device', 'LLVMpipe'])).code).to.equal(0);
    const { code, stderr } = await run(['--device', 'abacus']);
    expect(code).to.equal(2);
    expect(stderr).to.match(/no device matches "abacus"[^]*\d: llvmpipe/);
  });

  it('declares every feature of both profiles, and the limits of the device', async () => {
    await run([`opengl/${PLAIN}`]);
    const { features, limits, subPixelBits } = theRun().adapter;
    expect(features).to.have.members([...new Set([...VOCABULARIES.opengl.features, ...VOCABULARIES.gles.features])]);
    expect(limits).to.deep.include({ viewports: 16, viewportSize: [16384, 16384], viewportBounds: [-32768, 32767] });
    expect(subPixelBits).to.equal(8);
  });

  it('says why a profile is missing, and runs the other', async () => {
    const env = { MESA_GL_VERSION_OVERRIDE: '3.3', MESA_EXTENSION_OVERRIDE: '-GL_ARB_viewport_array' };
    expect((await run([`gles/${PLAIN}`], env)).code).to.equal(0);
    const { profiles, unavailable, environment } = theRun().adapter;
    expect(profiles).to.deep.equal(['gles']);
    expect(unavailable.opengl).to.include('lacks version 4.1 or GL_ARB_viewport_array');
    expect(environment).to.include(env);
  });

  it('skips a case on the context that lacks its feature, and runs it on the other', async () => {
    // Mesa has one switch for both extensions. The version keeps the call in desktop OpenGL's core.
    const env = { MESA_GL_VERSION_OVERRIDE: '4.5', MESA_EXTENSION_OVERRIDE: '-GL_EXT_clip_control' };
    await run([`gles/${PLAIN}`], env);
    const { status, message } = theRun().results.find(({ id }) => id === `gles/${PLAIN}`);
    expect(theRun().adapter.features).to.include('clip-control');
    expect(status).to.equal('skip');
    expect(message).to.include('lacks the feature clip-control');
  });

  it('logs the errors of a scene with the debug layer, and makes none of its own', async () => {
    const invalid = 'errors-change-nothing/initial-state-stays/kind=scissor';
    const valid = ['scissored-blit', 'clip-control', 'draw-kinds', 'no-attachment', 'subresource-target'];
    await run([...[invalid, ...valid].map((rule) => `*/${rule}`), '--debug-layer', '--fail-on-log', 'GL error']);
    const failed = theRun().results.filter(({ status }) => status !== 'pass');
    expect(failed.map(({ id }) => id)).to.have.members([`opengl/${invalid}`, `gles/${invalid}`]);
    expect(failed[0].message).to.include('GL_INVALID_VALUE');
  });
});

describe("the opengl adapter's calls", () => {
  const calls = [];
  let display;
  before(() => {
    const egl = loadEgl();
    const { bind } = egl;
    const get =
      (functions, name) =>
      (...values) => (calls.push(name), functions[name](...values));
    egl.bind = (prefix, table) => new Proxy(bind(prefix, table), { get });
    display = openDisplay(egl);
  });
  after(() => display.close());

  const vertices = [
    [-1, -1, 0, 1],
    [3, -1, 0, 1],
    [-1, 3, 0, 1],
  ];
  const draw = (red, more) => ({ op: 'draw', color: [red, 0, 0, 255], vertices, ...more });

  for (const dialect of [opengl, gles]) {
    it(`are only the scene's own between its first command and its last, in ${dialect.profile}`, () => {
      const context = new Context(display, dialect, false);
      const commands = [
        { op: 'setScissorRect', rect: { left: 0, top: 0, right: 2, bottom: 2 } },
        draw(1),
        draw(2, { via: 'indexed' }),
        { op: 'setRasterizer', scissorEnable: true },
        { op: 'transfer', by: 'blit', color: [3, 0, 0, 255] },
        draw(4, { shade: 'position' }),
        { op: 'setTarget', index: 1, attach: true },
        draw(5, { shade: 'position', via: 'instanced' }),
      ];
      const [target, features] = [{ width: 4, height: 3 }, ['targets', 'attachments']];
      render(context, { profile: dialect.profile, target, extraTargets: [target], features, commands });
      expect(calls.slice(calls.lastIndexOf('Scissor'), calls.lastIndexOf('DrawArraysInstanced'))).to.deep.equal([
        ...['Scissor', 'DrawArrays', 'DrawElements', 'Enable', 'BindFramebuffer', 'BlitFramebuffer'],
        ...['UseProgram', 'DrawArrays', 'FramebufferTexture2D'],
      ]);
    });
  }
});
