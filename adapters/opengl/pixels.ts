// Reading a scene's images after its last command. Only these functions may then change the state under test.
import type { Context } from './context.js';
import { GL } from './gl.js';
import type { Image, Images } from './images.js';
import { resetState } from './state.js';

export function readColor(context: Context, images: Images, image: Image): Uint8Array<ArrayBuffer> {
  const { gl } = context;
  const { width, height } = image;
  const framebuffer = images.framebuffer(image);
  if (image.kind === GL.RENDERBUFFER) {
    resetState(context, image);
    const resolved = images.framebuffer(images.create({ width, height }));
    gl.BindFramebuffer(GL.READ_FRAMEBUFFER, framebuffer);
    gl.BlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL.COLOR_BUFFER_BIT, GL.NEAREST);
    gl.BindFramebuffer(GL.READ_FRAMEBUFFER, resolved);
  }
  const bytes = new Uint8Array(width * height * 4);
  gl.ReadPixels(0, 0, width, height, GL.RGBA, GL.UNSIGNED_BYTE, bytes);
  return bytes;
}

export function readDepth(context: Context, images: Images, color: Image, depth: Image): Float32Array {
  const { gl, programs } = context;
  const { width, height } = depth;
  if (context.dialect.readsDepth) {
    images.framebuffer(color, depth);
    const values = new Float32Array(width * height);
    gl.ReadPixels(0, 0, width, height, GL.DEPTH_COMPONENT, GL.FLOAT, values);
    return values;
  }
  const bytes = images.create({ width, height });
  images.framebuffer(bytes);
  resetState(context, depth);
  gl.BindTexture(depth.kind, depth.name);
  for (const filter of [GL.TEXTURE_MIN_FILTER, GL.TEXTURE_MAG_FILTER]) gl.TexParameteri(depth.kind, filter, GL.NEAREST);
  programs.use(programs.forReadingDepth());
  gl.DrawArrays(GL.TRIANGLES, 0, 3);
  return new Float32Array(readColor(context, images, bytes).buffer);
}
