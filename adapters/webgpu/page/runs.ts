import { bytesPerRow, imagesOf } from '../wire.js';
import type { Job } from './encode.js';

/** Every pixel of the jobs' images, run-length encoded: scenes are mostly flat colour, and sending bytes is slow. */
export function encodeRuns(readback: Uint32Array, jobs: Job[]): Uint32Array {
  let runs = new Uint32Array(2 ** 16);
  let used = 0;
  for (const { scene, offset } of jobs) {
    let rowStart = offset / 4;
    for (const size of imagesOf(scene)) {
      const stride = bytesPerRow(size) / 4;
      // The run in progress is written out when it ends, and that is at most once a pixel.
      const needed = used + 2 * size.width * size.height;
      if (needed > runs.length) runs = grown(runs.subarray(0, used), Math.max(needed, 2 * runs.length));
      used = appendImage(readback.subarray(rowStart, rowStart + stride * size.height), size.width, stride, runs, used);
      rowStart += stride * size.height;
    }
  }
  return runs.subarray(0, used);
}

function grown(runs: Uint32Array, length: number): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(length);
  larger.set(runs);
  return larger;
}

function appendImage(image: Uint32Array, width: number, stride: number, runs: Uint32Array, used: number): number {
  let pixel = image[0]!;
  let length = 0;
  for (let rowStart = 0; rowStart < image.length; rowStart += stride) {
    for (let at = rowStart; at < rowStart + width; at++, length++) {
      if (image[at] === pixel) continue;
      runs[used++] = length;
      runs[used++] = pixel;
      pixel = image[at]!;
      length = 0;
    }
  }
  runs[used++] = length;
  runs[used++] = pixel;
  return used;
}
