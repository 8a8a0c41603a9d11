// The textures, renderbuffers and framebuffers of one scene.
import type { Color, Size, Target } from '../../spec/scene.js';
import { generate, GL, integers, type Gl } from './gl.js';

/** One level and layer of a texture, or a multisampled renderbuffer. */
export interface Image extends Size {
  /** What its name is bound to. */
  kind: number;
  name: number;
  level: number;
  layer: number;
}

export function setClearColor(gl: Gl, color: Color): void {
  gl.ClearColor(...color.map((byte) => byte / 255));
}

/** Makes objects, and deletes them all at the end. Making one changes what is bound. */
export class Images {
  private readonly textures: number[] = [];
  private readonly renderbuffers: number[] = [];
  private readonly framebuffers: number[] = [];

  constructor(private readonly gl: Gl) {}

  create({ width, height, level = 0, layer, samples }: Target, format: number = GL.RGBA8): Image {
    const { gl } = this;
    const kind = samples ? GL.RENDERBUFFER : layer === undefined ? GL.TEXTURE_2D : GL.TEXTURE_2D_ARRAY;
    const name = generate(samples ? gl.GenRenderbuffers : gl.GenTextures);
    (samples ? this.renderbuffers : this.textures).push(name);
    if (samples) {
      gl.BindRenderbuffer(kind, name);
      gl.RenderbufferStorageMultisample(kind, samples, format, width, height);
    } else {
      gl.BindTexture(kind, name);
      if (layer === undefined) gl.TexStorage2D(kind, level + 1, format, width << level, height << level);
      else gl.TexStorage3D(kind, level + 1, format, width << level, height << level, layer + 1);
    }
    return { kind, name, width, height, level, layer: layer ?? 0 };
  }

  /** Attaches an image to the framebuffer that is bound for drawing. */
  attach({ kind, name, level, layer }: Image, point: number = GL.COLOR_ATTACHMENT0): void {
    const { gl } = this;
    if (kind === GL.RENDERBUFFER) gl.FramebufferRenderbuffer(GL.DRAW_FRAMEBUFFER, point, kind, name);
    else if (kind === GL.TEXTURE_2D) gl.FramebufferTexture2D(GL.DRAW_FRAMEBUFFER, point, kind, name, level);
    else gl.FramebufferTextureLayer(GL.DRAW_FRAMEBUFFER, point, name, level, layer);
  }

  /** A new framebuffer with these attachments, left bound. */
  framebuffer(color: Image, depth?: Image): number {
    return this.newFramebuffer(() => {
      this.attach(color);
      if (depth) this.attach(depth, GL.DEPTH_ATTACHMENT);
    });
  }

  emptyFramebuffer({ width, height }: Size): number {
    return this.newFramebuffer(() => {
      this.gl.FramebufferParameteri(GL.FRAMEBUFFER, GL.FRAMEBUFFER_DEFAULT_WIDTH, width);
      this.gl.FramebufferParameteri(GL.FRAMEBUFFER, GL.FRAMEBUFFER_DEFAULT_HEIGHT, height);
    });
  }

  /** Clears the image through a new framebuffer, which it returns. The scissor test must be off. */
  fill(image: Image, color: Color): number {
    const framebuffer = this.framebuffer(image);
    setClearColor(this.gl, color);
    this.gl.Clear(GL.COLOR_BUFFER_BIT);
    return framebuffer;
  }

  release(): void {
    const { gl, framebuffers, textures, renderbuffers } = this;
    const remove = (call: Gl['DeleteTextures'], names: number[]): void => {
      if (names.length > 0) call(names.length, Uint32Array.from(names));
    };
    remove(gl.DeleteFramebuffers, framebuffers);
    remove(gl.DeleteTextures, textures);
    remove(gl.DeleteRenderbuffers, renderbuffers);
  }

  private newFramebuffer(describe: () => void): number {
    const { gl } = this;
    const name = generate(gl.GenFramebuffers);
    this.framebuffers.push(name);
    gl.BindFramebuffer(GL.FRAMEBUFFER, name);
    describe();
    const status = gl.CheckFramebufferStatus(GL.FRAMEBUFFER);
    if (status !== GL.FRAMEBUFFER_COMPLETE) throw new Error(`a framebuffer is incomplete: 0x${status.toString(16)}`);
    return name;
  }
}

/** A driver may give more samples than it is asked for, or only pretend to have any. */
export function hasFourSamples(gl: Gl): boolean {
  if (integers(gl, GL.MAX_SAMPLES)[0]! < 4) return false;
  const images = new Images(gl);
  try {
    images.framebuffer(images.create({ width: 4, height: 4, samples: 4 }));
    return integers(gl, GL.SAMPLES)[0] === 4;
  } finally {
    images.release();
  }
}
