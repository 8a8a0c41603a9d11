// The buffers that hold all of a scene's draws. They stay bound for the life of the context.
import { packColor } from '../../spec/color.js';
import type { Draw } from '../../spec/scene.js';
import { generate, GL, type Gl } from './gl.js';

/** A vertex, in words of four bytes: the position, then these. */
const WORD = { color: 4, index: 5, depth: 6, count: 8 };
/** The words of one indirect draw. */
const ARGUMENTS = 4;
const MODES = { 'triangle-strip': GL.TRIANGLE_STRIP, 'line-list': GL.LINES, 'point-list': GL.POINTS };

export class Geometry {
  constructor(
    private readonly gl: Gl,
    hasIndirect: boolean,
  ) {
    gl.BindVertexArray(generate(gl.GenVertexArrays));
    const bindings = [GL.ARRAY_BUFFER, GL.ELEMENT_ARRAY_BUFFER, ...(hasIndirect ? [GL.DRAW_INDIRECT_BUFFER] : [])];
    for (const binding of bindings) gl.BindBuffer(binding, generate(gl.GenBuffers));
    const stride = WORD.count * 4;
    gl.VertexAttribPointer(0, 4, GL.FLOAT, 0, stride, 0);
    gl.VertexAttribPointer(1, 4, GL.UNSIGNED_BYTE, 1, stride, WORD.color * 4);
    gl.VertexAttribIPointer(2, 1, GL.INT, stride, WORD.index * 4);
    gl.VertexAttribPointer(3, 1, GL.FLOAT, 0, stride, WORD.depth * 4);
    for (const location of [0, 1, 2, 3]) gl.EnableVertexAttribArray(location);
  }

  /** Fills the buffers, and returns the draw call for each draw. */
  upload(draws: Draw[]): (() => void)[] {
    const { gl } = this;
    // A buffer is never empty, as the pass that reads depth has these attributes enabled for its three vertices.
    const total = draws.reduce((sum, { vertices }) => sum + vertices.length, 3);
    const floats = new Float32Array(total * WORD.count);
    const words = new Uint32Array(floats.buffer);
    const indirect = new Uint32Array(draws.length * ARGUMENTS);
    let next = 0;
    const calls = draws.map(({ vertices, viewportIndices, color, depth = 0, topology, via }, at) => {
      const [mode, first, count] = [topology ? MODES[topology] : GL.TRIANGLES, next, vertices.length];
      vertices.forEach((vertex, corner) => {
        const start = next++ * WORD.count;
        floats.set(vertex, start);
        words[start + WORD.color] = packColor(color);
        words[start + WORD.index] = viewportIndices?.[corner] ?? 0;
        floats[start + WORD.depth] = depth;
      });
      indirect.set([count, 1, first, 0], at * ARGUMENTS);
      if (via === 'indexed') return () => gl.DrawElements(mode, count, GL.UNSIGNED_INT, first * 4);
      if (via === 'instanced') return () => gl.DrawArraysInstanced(mode, first, count, 2);
      if (via === 'indirect') return () => gl.DrawArraysIndirect(mode, at * ARGUMENTS * 4);
      return () => gl.DrawArrays(mode, first, count);
    });

    const fill = (binding: number, data: ArrayBufferView): void =>
      gl.BufferData(binding, data.byteLength, data, GL.STREAM_DRAW);
    fill(GL.ARRAY_BUFFER, floats);
    if (draws.some(({ via }) => via === 'indexed'))
      fill(GL.ELEMENT_ARRAY_BUFFER, Uint32Array.from(Array(total).keys()));
    if (draws.some(({ via }) => via === 'indirect')) fill(GL.DRAW_INDIRECT_BUFFER, indirect);
    return calls;
  }
}
