import { printable } from './terminal.js';

const BAR_WIDTH = 24;
const REDRAW_MS = 80;
/** Without a terminal, a line for each of this many parts of the work at most, and only after a silence this long. */
const PLAIN_STEPS = 4;
const SILENCE_MS = 10_000;

/** A bar on a terminal, and elsewhere a few plain lines if the work is slow. Both go to stderr. */
export class Progress {
  private done = 0;
  private failing = 0;
  private drawnAt = Date.now();
  private step = 0;

  constructor(
    private readonly label: string,
    private readonly total: number,
  ) {}

  advance(failed = false): void {
    this.done++;
    if (failed) this.failing++;
    if (!process.stderr.isTTY) {
      const step = Math.floor((this.done * PLAIN_STEPS) / this.total);
      if (step === this.step || step === PLAIN_STEPS || Date.now() - this.drawnAt < SILENCE_MS) return;
      [this.step, this.drawnAt] = [step, Date.now()];
      process.stderr.write(`${this.text()}\n`);
    } else if (Date.now() - this.drawnAt >= REDRAW_MS) {
      this.drawnAt = Date.now();
      const bar = '█'.repeat(Math.round((this.done / this.total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      process.stderr.write(`\r${`${bar} ${this.text()}`.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    }
  }

  finish(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }

  private text(): string {
    return `${printable(this.label)}: ${this.done}/${this.total}${this.failing > 0 ? `, ${this.failing} failing` : ''}`;
  }
}
