/** Run-length encodes images, one after another: scenes are mostly flat colour, and sending bytes is slow. */
export class RunWriter {
  private runs = new Uint32Array(2 ** 16);
  private used = 0;

  /** `stride` is the number of pixels from the start of one row to the next. */
  append(image: Uint32Array, width: number, stride = width): void {
    let pixel = image[0]!;
    let length = 0;
    for (let rowStart = 0; rowStart < image.length; rowStart += stride) {
      // The run in progress is written out when it ends, and that is at most once a pixel.
      const runs = this.withRoomFor(2 * width + 2);
      let { used } = this;
      for (let at = rowStart; at < rowStart + width; at++, length++) {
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
