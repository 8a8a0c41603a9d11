// The images of one scene. Each has a framebuffer of its own, and all are deleted when the scene ends.
import { packColor } from '../../../spec/color.js';
import type { Color, Size, Target } from '../../../spec/scene.js';

export interface Surface extends Size {
  framebuffer: WebGLFramebuffer;
  /** Makes it the colour attachment of the framebuffer that is bound at this point. */
  attach: (point: GLenum) => void;
}

export interface TextureSurface extends Surface {
  texture: WebGLTexture;
  /** Copies the read framebuffer's corner to this place in the surface. */
  copyInto: (x: number, y: number, size: Size) => void;
}

export class Surfaces {
  private readonly deleters: (() => void)[] = [];

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** With no `color`, nothing is written to it. Like the others here, it changes the read framebuffer's binding. */
  texture({ width, height, level = 0, layer }: Target, color?: Color): TextureSurface {
    const { gl } = this;
    const kind = layer === undefined ? gl.TEXTURE_2D : gl.TEXTURE_2D_ARRAY;
    const texture = this.newTexture(kind);
    if (layer === undefined) gl.texStorage2D(kind, level + 1, gl.RGBA8, width << level, height << level);
    else gl.texStorage3D(kind, level + 1, gl.RGBA8, width << level, height << level, layer + 1);
    if (color) this.fill({ width, height, level, layer }, color);
    const surface = this.framed({ width, height }, (point) =>
      layer === undefined
        ? gl.framebufferTexture2D(point, gl.COLOR_ATTACHMENT0, kind, texture, level)
        : gl.framebufferTextureLayer(point, gl.COLOR_ATTACHMENT0, texture, level, layer),
    );
    const copyInto = (x: number, y: number, size: Size): void => {
      gl.bindTexture(kind, texture);
      if (layer === undefined) gl.copyTexSubImage2D(kind, level, x, y, 0, 0, size.width, size.height);
      else gl.copyTexSubImage3D(kind, level, x, y, layer, 0, 0, size.width, size.height);
    };
    return { ...surface, texture, copyInto };
  }

  /** Uploads one colour to a level of the bound texture. */
  fill({ width, height, level = 0, layer }: Target, color: Color): void {
    const { gl } = this;
    const bytes = new Uint8Array(new Uint32Array(width * height).fill(packColor(color)).buffer);
    if (layer === undefined)
      gl.texSubImage2D(gl.TEXTURE_2D, level, 0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    else gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, level, 0, 0, layer, width, height, 1, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  }

  /** It can only be filled by a clear, so the scissor test must be off. It changes the draw framebuffer's binding too. */
  multisampled(size: Size, color: Color): Surface {
    const { gl } = this;
    const buffer = gl.createRenderbuffer();
    this.deleters.push(() => gl.deleteRenderbuffer(buffer));
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, size.width, size.height);
    const surface = this.framed(size, (point) =>
      gl.framebufferRenderbuffer(point, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, buffer),
    );
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, surface.framebuffer);
    gl.clearBufferfv(
      gl.COLOR,
      0,
      color.map((byte) => byte / 255),
    );
    return surface;
  }

  depth({ width, height }: Size): WebGLTexture {
    const { gl } = this;
    const texture = this.newTexture(gl.TEXTURE_2D);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.DEPTH_COMPONENT32F, width, height);
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
    return texture;
  }

  deleteAll(): void {
    for (const remove of this.deleters.splice(0)) remove();
  }

  private newTexture(kind: GLenum): WebGLTexture {
    const { gl } = this;
    const texture = gl.createTexture();
    this.deleters.push(() => gl.deleteTexture(texture));
    gl.bindTexture(kind, texture);
    return texture;
  }

  private framed({ width, height }: Size, attach: Surface['attach']): Surface {
    const { gl } = this;
    const framebuffer = gl.createFramebuffer();
    this.deleters.push(() => gl.deleteFramebuffer(framebuffer));
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    attach(gl.READ_FRAMEBUFFER);
    return { width, height, framebuffer, attach };
  }
}
