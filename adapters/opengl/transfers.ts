import { wholeOf } from '../../spec/rect.js';
import { INITIAL_COLOR, type CommandOf } from '../../spec/scene.js';
import { GL, type Gl } from './gl.js';
import type { Image, Images } from './images.js';

const BLIT_SOURCE = { width: 2, height: 2 };

/** Fills the source now, and returns the calls that move it to `target`, which must then be bound for drawing. */
export function prepareTransfer(gl: Gl, images: Images, command: CommandOf<'transfer'>, target: Image): () => void {
  const { by, color, rect: { left, top, right, bottom } = wholeOf(target) } = command;
  const size = { width: right - left, height: bottom - top };

  function copyFrom(framebuffer: number): void {
    const { kind, name, level, layer } = target;
    gl.BindFramebuffer(GL.READ_FRAMEBUFFER, framebuffer);
    gl.BindTexture(kind, name);
    if (kind === GL.TEXTURE_2D) gl.CopyTexSubImage2D(kind, level, left, top, 0, 0, size.width, size.height);
    else gl.CopyTexSubImage3D(kind, level, left, top, layer, 0, 0, size.width, size.height);
  }

  if (by === 'copy') {
    const source = images.fill(images.create(size), color);
    return () => copyFrom(source);
  }
  if (by === 'mipmap') {
    const smaller = images.create({ ...size, level: 1 });
    images.fill({ ...smaller, level: 0 }, color);
    const source = images.fill(smaller, INITIAL_COLOR);
    return () => {
      gl.BindTexture(smaller.kind, smaller.name);
      gl.GenerateMipmap(smaller.kind);
      copyFrom(source);
    };
  }
  const image = images.create(by === 'blit' ? BLIT_SOURCE : { ...size, samples: 4 });
  const source = images.fill(image, color);
  return () => {
    gl.BindFramebuffer(GL.READ_FRAMEBUFFER, source);
    gl.BlitFramebuffer(0, 0, image.width, image.height, left, top, right, bottom, GL.COLOR_BUFFER_BIT, GL.NEAREST);
  };
}
