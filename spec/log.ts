// A backend's log, of which only the end is ever kept.
import type { Adapter } from './adapter.js';

const CHARACTERS_KEPT = 16_384;
const CHARACTERS_SHOWN = 2000;
const LINES_SHOWN = 15;

export function appendToLog(log: string, text: string): string {
  return (log + text).slice(-CHARACTERS_KEPT);
}

/** The last lines of a log. */
export function logEnd(log: string): string {
  return log.trim().slice(-CHARACTERS_SHOWN).split(/\r?\n/).slice(-LINES_SHOWN).join('\n');
}

/** Adds the last lines of a backend's log to a message. */
export function withLogTail(message: string, log = ''): string {
  const tail = logEnd(log).split('\n');
  return tail[0] ? [message, "The backend's log ends with:", ...tail.map((line) => `  ${line}`)].join('\n') : message;
}

/** Makes a function that gives what an adapter has logged since its last call. */
export function logReader(adapter: Pick<Adapter, 'takeLog' | 'logTail'>): () => string {
  let before = '';
  return () => {
    if (adapter.takeLog) return adapter.takeLog();
    const now = adapter.logTail?.() ?? '';
    // The tail may have lost its start meanwhile. What is new follows the longest end of the old one that it starts with.
    let lost = 0;
    while (!now.startsWith(before.slice(lost))) lost++;
    const added = now.slice(before.length - lost);
    before = now;
    return added;
  };
}
