import { NO_VERSION, type Dialect } from './api.js';

const EGL = { OPENGL_ES_API: 0x30a0, OPENGL_ES3_BIT: 0x40, MAJOR: 0x3098 };

export const gles: Dialect = {
  profile: 'gles',
  title: 'OpenGL ES 3.0',
  request: { api: EGL.OPENGL_ES_API, renderableBit: EGL.OPENGL_ES3_BIT, attributes: [EGL.MAJOR, 3] },
  features: (has) => ({
    'clip-control': has(NO_VERSION, 'EXT_clip_control'),
    'depth-clamp': has(NO_VERSION, 'EXT_depth_clamp'),
  }),
  preamble: () => '#version 300 es\nprecision highp float;\nprecision highp int;',
  calls: {
    clearDepth: 'ClearDepthf',
    clipControl: 'ClipControlEXT',
    debugCallback: 'DebugMessageCallbackKHR',
    depthRange: 'DepthRangef',
  },
  floatViewports: false,
  readsDepth: false,
};
