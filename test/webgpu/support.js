import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { webgpuAdapter } from '../../dist/adapters/webgpu/index.js';
import { rect } from '../support/scenes.js';

export const start = (options, signal = new AbortController().signal) =>
  webgpuAdapter(options)({ signal, timeoutSeconds: 60 });

export const RED = [255, 0, 0, 255];

/** A triangle that covers its whole viewport. */
export function fill(color, { index, z = 0.5 } = {}) {
  const vertices = [
    [-1, 1, z, 1],
    [3, 1, z, 1],
    [-1, -3, z, 1],
  ];
  return { op: 'draw', color, vertices, viewportIndices: index === undefined ? undefined : [index, index, index] };
}

/** The rect that the pixels of one colour fill, or null if there are none. Fails if they are no solid rect. */
export function areaOf(pixels, color, width = 64) {
  const area = rect(Infinity, Infinity, 0, 0);
  const wanted = new Uint32Array(Uint8Array.from(color).buffer)[0];
  let count = 0;
  new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4).forEach((pixel, at) => {
    if (pixel !== wanted) return;
    const [x, y] = [at % width, Math.floor(at / width)];
    area.left = Math.min(area.left, x);
    area.top = Math.min(area.top, y);
    area.right = Math.max(area.right, x + 1);
    area.bottom = y + 1;
    count++;
  });
  if (count === 0) return null;
  expect(count, 'pixels in the bounding box').to.equal((area.right - area.left) * (area.bottom - area.top));
  return area;
}

/** The living processes whose command line names `folder`, and the rest of their process groups. Linux only. */
export function processesUsing(folder) {
  const all = readdirSync('/proc').flatMap((pid) => {
    try {
      const [state, , group] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
      const command = readFileSync(`/proc/${pid}/cmdline`, 'utf8');
      return state === 'Z' ? [] : [{ pid: Number(pid), group: Number(group), command }];
    } catch {
      return [];
    }
  });
  const groups = all.filter(({ command }) => command.includes(folder)).map(({ group }) => group);
  const ownGroup = all.find(({ pid }) => pid === process.pid).group;
  return all.filter(({ pid, group }) => pid > 0 && group !== ownGroup && groups.includes(group));
}
