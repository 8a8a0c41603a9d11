import type { Feature } from '../../../spec/profiles.js';
import type { Greeting } from '../../browser/wire.js';

interface ClipControl {
  clipControlEXT(origin: GLenum, depth: GLenum): void;
  LOWER_LEFT_EXT: GLenum;
  UPPER_LEFT_EXT: GLenum;
  NEGATIVE_ONE_TO_ONE_EXT: GLenum;
  ZERO_TO_ONE_EXT: GLenum;
}

export interface Context {
  gl: WebGL2RenderingContext;
  clipControl: ClipControl | null;
  depthClamp: { DEPTH_CLAMP_EXT: GLenum } | null;
}

const SOFTWARE = /swiftshader|llvmpipe|softpipe|warp|basic render/i;

const ALWAYS: Feature[] = [
  'depth',
  'targets',
  'strips',
  'points-lines',
  'readback',
  'attachments',
  'shader-depth',
  'shade-position',
  'depth-clears',
  'copies',
  'blits',
  'mipmaps',
  'fresh-textures',
  'subresources',
  'indexed',
  'instanced',
];

export function openContext(onLost: () => void): Context & { close(): void } {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  // eslint-disable-next-line no-restricted-syntax -- This names the kind of context, and not the profile.
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
  if (!gl) throw new Error('this browser offers no WebGL 2');
  canvas.addEventListener('webglcontextlost', onLost);
  gl.disable(gl.DITHER);
  return {
    gl,
    clipControl: gl.getExtension('EXT_clip_control') as Context['clipControl'],
    depthClamp: gl.getExtension('EXT_depth_clamp') as Context['depthClamp'],
    close() {
      canvas.removeEventListener('webglcontextlost', onLost);
      gl.getExtension('WEBGL_lose_context')?.loseContext();
    },
  };
}

export function greetingOf({ gl, clipControl, depthClamp }: Context): Greeting {
  const name = String(
    gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
  );
  const [width, height] = gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array;
  const sampleCounts = gl.getInternalformatParameter(gl.RENDERBUFFER, gl.RGBA8, gl.SAMPLES) as Int32Array;
  const features = [...ALWAYS];
  if (sampleCounts.includes(4)) features.push('multisample', 'resolves');
  if (clipControl) features.push('clip-control');
  if (depthClamp) features.push('depth-clamp');
  return {
    device: `${name} (${SOFTWARE.test(name) ? 'software' : 'GPU'})`,
    features,
    limits: {
      viewports: 1,
      viewportSize: [width!, height!],
      targetSize: gl.getParameter(gl.MAX_TEXTURE_SIZE) as number,
    },
  };
}
