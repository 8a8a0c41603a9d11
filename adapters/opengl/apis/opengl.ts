import { floats, GL, integers } from '../gl.js';
import { NO_VERSION, type Dialect } from './api.js';

const EGL = { OPENGL_API: 0x30a2, OPENGL_BIT: 8, MAJOR: 0x3098, MINOR: 0x30fb, PROFILE_MASK: 0x30fd, CORE_BIT: 1 };
const VERTEX_INDEX = ['ARB_shader_viewport_layer_array', 'AMD_vertex_shader_viewport_index'];
const SHADER_EXTENSIONS = ['ARB_viewport_array', 'ARB_fragment_layer_viewport', 'ARB_shader_image_load_store'];

export const opengl: Dialect = {
  profile: 'opengl',
  title: 'OpenGL 3.3 core',
  request: {
    api: EGL.OPENGL_API,
    renderableBit: EGL.OPENGL_BIT,
    attributes: [EGL.MAJOR, 3, EGL.MINOR, 3, EGL.PROFILE_MASK, EGL.CORE_BIT],
  },
  lacks(has) {
    if (!has(41, 'ARB_viewport_array')) return 'version 4.1 or GL_ARB_viewport_array';
    return has(42, 'ARB_texture_storage') ? undefined : 'version 4.2 or GL_ARB_texture_storage';
  },
  features: (has) => ({
    'slot-ranges': true,
    'slot-enables': true,
    'clip-control': has(45, 'ARB_clip_control'),
    'vertex-index': has(NO_VERSION, ...VERTEX_INDEX),
    'shade-index': has(43, 'ARB_fragment_layer_viewport'),
    'no-attachment': has(43, 'ARB_framebuffer_no_attachments') && has(42, 'ARB_shader_image_load_store'),
    indirect: has(40, 'ARB_draw_indirect'),
  }),
  slotLimits: (gl) => ({
    viewports: integers(gl, GL.MAX_VIEWPORTS)[0],
    viewportBounds: floats(gl, GL.VIEWPORT_BOUNDS_RANGE, 2) as [number, number],
  }),
  preamble(has) {
    const version = [43, 42, 41].find((number) => has(number)) ?? 33;
    const listed = (name: string): boolean => has(NO_VERSION, name);
    const extensions = [...(version < 43 ? SHADER_EXTENSIONS : []), VERTEX_INDEX.find(listed) ?? ''].filter(listed);
    return [`#version ${version}0 core`, ...extensions.map((name) => `#extension GL_${name} : enable`)].join('\n');
  },
  calls: {
    clearDepth: 'ClearDepth',
    clipControl: 'ClipControl',
    debugCallback: 'DebugMessageCallback',
    depthRange: 'DepthRange',
  },
  floatViewports: true,
  readsDepth: true,
};
