import { GL } from './families.js';
import type { Rule, Source } from './rule.js';

const REGISTRY = 'https://registry.khronos.org/OpenGL';

function openglSpec(section: string): Source {
  return { title: `OpenGL 4.6 Core, ${section}`, url: `${REGISTRY}/specs/gl/glspec46.core.pdf`, profiles: ['opengl'] };
}

/** WebGL 2 is specified as changes to OpenGL ES 3.0, which so speaks for both. */
function esSpec(section: string): Source {
  const url = `${REGISTRY}/specs/es/3.0/es_spec_3.0.pdf`;
  return { title: `OpenGL ES 3.0, ${section}`, url, profiles: ['gles', 'webgl2'] };
}

/** WebGL 2 extends WebGL 1, and states these rules only there. */
function webglSpec(section: string, anchor: string): Source {
  const url = `https://registry.khronos.org/webgl/specs/latest/1.0/${anchor}`;
  return { title: `WebGL 1.0, ${section}`, url, profiles: ['webgl2'] };
}

function extension(name: string, profiles: Source['profiles']): Source {
  return { title: name, url: `${REGISTRY}/extensions/${name.slice(0, 3)}/${name}.txt`, profiles };
}

const VIEWPORT = openglSpec('13.8.1 Controlling the Viewport');
const SCISSOR = openglSpec('14.9.2 Scissor Test');
const ES_VIEWPORT = esSpec('2.13.1 Controlling the Viewport');
const ES_SCISSOR = esSpec('4.1.2 Scissor Test');
const VIEWPORT_ARRAY = extension('ARB_viewport_array', ['opengl']);
const WEBGL_CLIPPING = webglSpec('Viewing and clipping', '');

export const OPENGL_RULES: Rule[] = [
  {
    id: 'singular-sets-every-slot',
    statement:
      'glViewport, glDepthRange and glScissor each set their own value in every slot, whatever the slots held, and leave the other values alone.',
    required: ['opengl'],
    sources: [VIEWPORT, SCISSOR],
  },
  {
    id: 'arrays-leave-the-rest',
    statement:
      'An array or indexed call changes only the slots that it names. There is no count: every other slot keeps its value and can still be drawn to.',
    required: ['opengl'],
    sources: [VIEWPORT, SCISSOR],
  },
  {
    id: 'enable-for-each-slot',
    statement:
      'Each slot has a scissor test of its own. glEnablei and glDisablei switch one, glEnable and glDisable switch all, and a slot keeps its rectangle while its test is off.',
    required: ['opengl'],
    sources: [SCISSOR],
  },
  {
    id: 'scissored-clear',
    statement:
      "A clear of colour or depth fills slot 0's scissor rectangle while that slot's test is on, and otherwise the whole target. No viewport or depth range affects it, and it changes no state.",
    required: GL,
    sources: [openglSpec('17.4.3 Clearing the Buffers'), SCISSOR, esSpec('4.2.3 Clearing the Buffers'), WEBGL_CLIPPING],
  },
  {
    id: 'scissored-blit',
    statement:
      "glBlitFramebuffer, also when it resolves, writes only what passes slot 0's scissor test. No viewport affects it, and it changes no state.",
    required: GL,
    note: 'The core specification names no slot for a blit. The extension that brought the slots gives pixel rectangles slot 0.',
    sources: [openglSpec('18.3.1 Blitting Pixel Rectangles'), VIEWPORT_ARRAY, esSpec('4.3.3 Copying Pixels')],
  },
  {
    id: 'errors-change-nothing',
    statement:
      'A call with a negative width or height, or with a slot beyond the last, raises INVALID_VALUE and changes no slot at all. Later calls work as usual, and the error stays until it is read.',
    required: GL,
    note: 'The core specification omits the negative size for glScissorArrayv. The extension that brought the call states it.',
    sources: [
      openglSpec('2.3.1 Errors'),
      VIEWPORT,
      SCISSOR,
      VIEWPORT_ARRAY,
      esSpec('2.5 GL Errors'),
      ES_VIEWPORT,
      ES_SCISSOR,
    ],
  },
  {
    id: 'clamped-to-limits',
    statement:
      'When a viewport is set, its size is clamped to MAX_VIEWPORT_DIMS, its depth range to 0..1 and, in OpenGL, its origin to VIEWPORT_BOUNDS_RANGE. That is no error, and draws and getters see the clamped values.',
    required: GL,
    note: 'The cases that run without declared limits take it that no device has a limit above 2^20 pixels.',
    sources: [VIEWPORT, ES_VIEWPORT],
  },
  {
    id: 'huge-scissor',
    statement:
      "A scissor rectangle's origin and size may be any signed 32-bit values, the size not negative. They are kept as they are, and their sum does not wrap.",
    required: GL,
    sources: [SCISSOR, ES_SCISSOR],
  },
  {
    id: 'clip-control',
    statement:
      'An upper-left origin mirrors the picture within each viewport, and the zero-to-one mode clips and maps z from 0. Neither moves a viewport, a scissor rectangle, a clear, a blit or the position that a pixel shader reads.',
    required: GL,
    sources: [
      openglSpec('13.7 Primitive Clipping'),
      openglSpec('13.8 Coordinate Transformations'),
      extension('ARB_clip_control', GL),
      extension('EXT_clip_control', ['gles', 'webgl2']),
    ],
  },
  {
    id: 'state-outlives-attachment',
    statement:
      'Viewports, scissor rectangles and their tests belong to the context. Binding another framebuffer, or attaching an image of another size, leaves them as they were given, also the initial ones and those that are switched off.',
    required: GL,
    sources: [
      openglSpec('9.2 Binding and Managing Framebuffer Objects'),
      VIEWPORT,
      SCISSOR,
      esSpec('4.4.1 Binding and Managing Framebuffer Objects'),
      ES_VIEWPORT,
      ES_SCISSOR,
    ],
  },
  {
    id: 'ordered-depth-range',
    statement:
      'In WebGL a depth range whose near value is greater than its far one raises INVALID_OPERATION, and the old range stays. Equal values are valid.',
    required: ['webgl2'],
    sources: [webglSpec('Viewport Depth Range', '#VIEWPORT_DEPTH_RANGE')],
  },
  {
    id: 'confined-to-viewport',
    statement: 'In WebGL no primitive lights a pixel outside its viewport, not even a line or a point on its edge.',
    required: ['webgl2'],
    sources: [WEBGL_CLIPPING],
  },
];
