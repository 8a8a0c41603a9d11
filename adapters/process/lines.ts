import { isAscii } from 'node:buffer';
import { Readable } from 'node:stream';

const NEWLINE = 0x0a;
/** How much of an overlong line is handed on. */
const EXCERPT_BYTES = 200;
const LINES_AHEAD = 128;

export interface LineHandlers {
  /** The longest line to keep, in bytes. It is asked again for each chunk. */
  limit(): number;
  /** A line without its byte-order mark and surrounding white space. The last may have had no line end. */
  onLine(line: string, isWhole: boolean): void;
  /** The start of a line that passed the limit. The rest of it is dropped. */
  onOverlong(start: string): void;
}

/** Splits a byte stream into lines, in bounded memory. */
export function splitLines(stream: NodeJS.ReadableStream, handlers: LineHandlers): void {
  // Fresh memory for each long line would keep the garbage collector busier than the rest of the run.
  let bytes = Buffer.allocUnsafe(2 ** 16);
  let length = 0;
  let dropping = false;

  const append = (part: Buffer): void => {
    if (dropping) return;
    if (length + part.length > bytes.length)
      bytes = Buffer.concat([bytes.subarray(0, length)], 2 * (length + part.length));
    length += part.copy(bytes, length);
    if (length <= handlers.limit()) return;
    const start = bytes.toString('utf8', 0, Math.min(length, EXCERPT_BYTES)).trim();
    [length, dropping] = [0, true];
    handlers.onOverlong(start);
  };
  const finishLine = (isWhole: boolean): void => {
    // Most lines are long and plain, and decoding them as UTF-8 takes far longer than copying.
    const line = bytes.toString(isAscii(bytes.subarray(0, length)) ? 'latin1' : 'utf8', 0, length).trim();
    [length, dropping] = [0, false];
    if (line) handlers.onLine(line, isWhole);
  };

  stream.on('data', (chunk: Buffer) => {
    let from = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, from)) {
      append(chunk.subarray(from, end));
      finishLine(true);
      from = end + 1;
    }
    append(chunk.subarray(from));
  });
  stream.on('end', () => finishLine(false));
}

/** The lines of a stream, which is read only as fast as they are taken. They end early if `signal` fires. */
export function linesOf(stream: Readable, signal?: AbortSignal): AsyncIterable<string> {
  const lines = new Readable({ objectMode: true, highWaterMark: LINES_AHEAD, read: () => void stream.resume() });
  let isOver = false;
  const end = (): void => {
    if (!isOver) lines.push(null);
    isOver = true;
  };
  splitLines(stream, {
    limit: () => Infinity,
    onLine: (line) => void (isOver || lines.push(line) || stream.pause()),
    onOverlong: () => undefined,
  });
  stream.on('end', end).on('error', end);
  if (signal?.aborted) end();
  signal?.addEventListener('abort', end);
  return lines;
}
