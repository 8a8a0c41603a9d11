// OpenGL, OpenGL ES and WebGL 2, which spell the same calls a little differently.
import { wholeOf } from '../../spec/rect.js';
import { allCommands, type Rect, type Viewport } from '../../spec/scene.js';
import { BY_EDGES, BY_SIZE, cArray, colorFields, withArray, type Dialect, type Spelling } from './api.js';

const MODES = { list: 'TRIANGLES', 'triangle-strip': 'TRIANGLE_STRIP', 'line-list': 'LINES', 'point-list': 'POINTS' };

const area = ({ x, y, width, height }: Viewport): string => [x, y, width, height].join(', ');
const depths = ({ minDepth, maxDepth }: Viewport): string => `${minDepth}, ${maxDepth}`;
const constant = (words: string): string => words.toUpperCase().replaceAll('-', '_');

interface Flavour {
  /** `name` is as WebGL has it, and each name of a constant starts with `GL_`. */
  call: (name: string, parameters: string) => string;
  /** For the calls that ES has only in a form for floats. */
  floatSuffix: string;
  depthClamp: string;
  clipControl: (origin: string, depth: string) => string;
  getters: string[];
}

function calls({ call, floatSuffix, depthClamp, clipControl, getters }: Flavour): Dialect['calls'] {
  const toggle = (on: boolean, cap: string): string => call(on ? 'enable' : 'disable', cap);
  const copy = ({ left, top, right, bottom }: Rect): string =>
    call('copyTexSubImage2D', `GL_TEXTURE_2D, …, ${left}, ${top}, 0, 0, ${right - left}, ${bottom - top}`);
  return {
    setViewport: ({ viewport }) =>
      `${call('viewport', area(viewport))}; ${call(`depthRange${floatSuffix}`, depths(viewport))}`,
    setScissorRect: ({ rect }) => call('scissor', BY_SIZE.fields(rect)),
    setRasterizer({ scissorEnable = false, depthClip = true }, { scene }) {
      const scissor = toggle(scissorEnable, 'GL_SCISSOR_TEST');
      const clamps = allCommands(scene).some((one) => one.op === 'setRasterizer' && one.depthClip === false);
      return clamps ? `${scissor}; ${toggle(!depthClip, depthClamp)}` : scissor;
    },
    setClipControl: ({ origin, depth }) => clipControl(constant(origin), constant(depth)),
    clear: ({ color }) => `${call('clearColor', colorFields(color))}; ${call('clear', 'GL_COLOR_BUFFER_BIT')}`,
    clearDepth: ({ depth }) =>
      `${call(`clearDepth${floatSuffix}`, String(depth))}; ${call('clear', 'GL_DEPTH_BUFFER_BIT')}`,
    setTarget: ({ index, attach }) =>
      attach
        ? call('framebufferTexture2D', `GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, target${index}, …`)
        : call('bindFramebuffer', `GL_FRAMEBUFFER, framebuffer${index}`),
    draw({ vertices: { length }, topology, via }) {
      const mode = `GL_${MODES[topology ?? 'list']}`;
      return {
        plain: call('drawArrays', `${mode}, 0, ${length}`),
        indexed: call('drawElements', `${mode}, ${length}, GL_UNSIGNED_INT, 0`),
        instanced: call('drawArraysInstanced', `${mode}, 0, ${length}, 2`),
        indirect: call('drawArraysIndirect', `${mode}, 0`),
      }[via ?? 'plain'];
    },
    readState: ({ capacity }) =>
      [...(capacity === 1 ? getters : indexedGetters(capacity)), call('getError', '')].join('; '),
    transfer({ by, rect }, { size }) {
      const to = rect ?? wholeOf(size);
      if (by === 'copy') return copy(to);
      if (by === 'mipmap') return [call('generateMipmap', 'GL_TEXTURE_2D'), copy(to)];
      const from = by === 'blit' ? '0, 0, 2, 2' : BY_EDGES.fields(to);
      return call('blitFramebuffer', `${from}, ${BY_EDGES.fields(to)}, GL_COLOR_BUFFER_BIT, GL_NEAREST`);
    },
    copyFresh: (_, { size }) => [
      call('texStorage2D', `GL_TEXTURE_2D, 1, GL_RGBA8, ${size.width}, ${size.height}`),
      copy(wholeOf(size)),
    ],
  };
}

function indexedGetters(capacity: number): string[] {
  const slots = `0..${capacity - 1}`;
  return [
    `glGetFloati_v(GL_VIEWPORT, ${slots}, …)`,
    `glGetDoublei_v(GL_DEPTH_RANGE, ${slots}, …)`,
    `glGetIntegeri_v(GL_SCISSOR_BOX, ${slots}, …)`,
    `glIsEnabledi(GL_SCISSOR_TEST, ${slots})`,
  ];
}

const IN_C: Flavour = {
  call: (name, parameters) => `gl${name[0]!.toUpperCase()}${name.slice(1)}(${parameters})`,
  floatSuffix: '',
  depthClamp: 'GL_DEPTH_CLAMP',
  clipControl: (origin, depth) => `glClipControl(GL_${origin}, GL_${depth})`,
  getters: [
    'glGetFloatv(GL_VIEWPORT, …)',
    'glGetFloatv(GL_DEPTH_RANGE, …)',
    'glGetIntegerv(GL_SCISSOR_BOX, …)',
    'glIsEnabled(GL_SCISSOR_TEST)',
  ],
};

const EMBEDDED: Flavour = {
  ...IN_C,
  floatSuffix: 'f',
  depthClamp: 'GL_DEPTH_CLAMP_EXT',
  clipControl: (origin, depth) => `glClipControlEXT(GL_${origin}_EXT, GL_${depth}_EXT)`,
};

const IN_JAVASCRIPT: Flavour = {
  call: (name, parameters) => `gl.${name}(${parameters.replaceAll('GL_', 'gl.')})`,
  floatSuffix: '',
  depthClamp: 'ext.DEPTH_CLAMP_EXT',
  clipControl: (origin, depth) => `ext.clipControlEXT(ext.${origin}_EXT, ext.${depth}_EXT)`,
  getters: [
    ...['VIEWPORT', 'DEPTH_RANGE', 'SCISSOR_BOX'].map((name) => `gl.getParameter(gl.${name})`),
    'gl.isEnabled(gl.SCISSOR_TEST)',
  ],
};

function viewportArray(first: number, viewports: Viewport[]): Spelling[] {
  return [
    withArray(`glViewportArrayv(${first}, ${cArray(viewports)})`, viewports, area, first),
    withArray(`glDepthRangeArrayv(${first}, ${cArray(viewports)})`, viewports, depths, first),
  ];
}

const scissorArray = (first: number, rects: Rect[]): Spelling =>
  withArray(`glScissorArrayv(${first}, ${cArray(rects)})`, rects, BY_SIZE.fields, first);

const FAMILY = { rect: BY_SIZE, rowZero: 'bottom' } as const;

export const opengl: Dialect = {
  ...FAMILY,
  calls: {
    ...calls(IN_C),
    setViewports: ({ viewports }) => viewportArray(0, viewports),
    setScissorRects: ({ rects }) => scissorArray(0, rects),
    setViewportRange: ({ first, viewports, indexed }) =>
      indexed && viewports[0]
        ? `glViewportIndexedf(${first}, ${area(viewports[0])}); glDepthRangeIndexed(${first}, ${depths(viewports[0])})`
        : viewportArray(first, viewports),
    setScissorRange: ({ first, rects, indexed }) =>
      indexed && rects[0] ? `glScissorIndexed(${first}, ${BY_SIZE.fields(rects[0])})` : scissorArray(first, rects),
    setScissorEnable: ({ slot, enabled }) => `${enabled ? 'glEnablei' : 'glDisablei'}(GL_SCISSOR_TEST, ${slot})`,
  },
};

export const gles: Dialect = { ...FAMILY, calls: calls(EMBEDDED) };

export const webgl2: Dialect = { ...FAMILY, calls: calls(IN_JAVASCRIPT) };
