// Scenes are mostly flat colour, and sending bytes is slow. So images may travel as runs: pairs of a length and a 32-bit
// pixel, which cross rows but not images.

/** Encodes images, one after another. */
export class RunWriter {
  private runs = new Uint32Array(2 ** 10);
  private used = 0;

  /** `stride` is the number of pixels from the start of one row to the next. Without padding, any width will do. */
  append(image: Uint32Array, width = 256, stride = width): void {
    let pixel = image[0]!;
    let length = 0;
    for (let rowStart = 0; rowStart < image.length; rowStart += stride) {
      // The run in progress is written out when it ends, and that is at most once a pixel.
      const runs = this.withRoomFor(2 * width + 2);
      let { used } = this;
      const rowEnd = Math.min(rowStart + width, image.length);
      for (let at = rowStart; at < rowEnd; at++, length++) {
        if (image[at] === pixel) continue;
        runs[used++] = length;
        runs[used++] = pixel;
        pixel = image[at]!;
        length = 0;
      }
      this.used = used;
    }
    this.runs[this.used++] = length;
    this.runs[this.used++] = pixel;
  }

  finish(): Uint32Array {
    return this.runs.subarray(0, this.used);
  }

  private withRoomFor(words: number): Uint32Array {
    if (this.used + words <= this.runs.length) return this.runs;
    const larger = new Uint32Array(2 * (this.used + words));
    larger.set(this.finish());
    return (this.runs = larger);
  }
}

export class RunReader {
  private next = 0;

  constructor(private readonly runs: Uint32Array) {}

  get isDone(): boolean {
    return this.next === this.runs.length;
  }

  /** The next image. Nothing unless a run ends just where it does. */
  read(count: number): ArrayBuffer | undefined {
    const { runs } = this;
    const pixels = new Uint32Array(count);
    let filled = 0;
    for (; filled < count && this.next + 1 < runs.length; this.next += 2)
      pixels.fill(runs[this.next + 1]!, filled, (filled += runs[this.next]!));
    return filled === count ? pixels.buffer : undefined;
  }
}
