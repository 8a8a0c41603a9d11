import { wholeOf } from '../../../spec/rect.js';
import { INITIAL_COLOR, type CommandOf, type Rect, type Size } from '../../../spec/scene.js';
import type { Surface, Surfaces, TextureSurface } from './surfaces.js';

/** Stretches the whole of `source` to a place in the draw framebuffer. */
export function blit(gl: WebGL2RenderingContext, source: Surface, { left, top, right, bottom }: Rect): void {
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source.framebuffer);
  gl.blitFramebuffer(0, 0, source.width, source.height, left, top, right, bottom, gl.COLOR_BUFFER_BIT, gl.NEAREST);
}

/** Fills a transfer's source, which is done before the scene's first command. Returns the transfer itself. */
export function prepareTransfer(
  gl: WebGL2RenderingContext,
  surfaces: Surfaces,
  { by, color, rect: given }: CommandOf<'transfer'>,
  target: Size,
): (to: TextureSurface) => void {
  const rect = given ?? wholeOf(target);
  const size = { width: rect.right - rect.left, height: rect.bottom - rect.top };
  if (by === 'blit' || by === 'resolve') {
    const source =
      by === 'blit' ? surfaces.texture({ width: 2, height: 2 }, color) : surfaces.multisampled(size, color);
    return () => blit(gl, source, rect);
  }
  const source = by === 'copy' ? surfaces.texture(size, color) : surfaces.texture({ ...size, level: 1 }, INITIAL_COLOR);
  if (by === 'mipmap') surfaces.fill({ width: 2 * size.width, height: 2 * size.height }, color);
  return (to) => {
    if (by === 'mipmap') {
      gl.bindTexture(gl.TEXTURE_2D, source.texture);
      gl.generateMipmap(gl.TEXTURE_2D);
    }
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source.framebuffer);
    to.copyInto(rect.left, rect.top, size);
  };
}
