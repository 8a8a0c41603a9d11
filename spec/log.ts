// A backend's log, of which only the end is ever kept.

const CHARACTERS_KEPT = 16_384;
const CHARACTERS_SHOWN = 2000;
const LINES_SHOWN = 15;

export function appendToLog(log: string, text: string): string {
  return (log + text).slice(-CHARACTERS_KEPT);
}

/** Adds the last lines of a backend's log to a message. */
export function withLogTail(message: string, log = ''): string {
  const tail = log.trim().slice(-CHARACTERS_SHOWN).split(/\r?\n/).slice(-LINES_SHOWN);
  return tail[0] ? [message, "The backend's log ends with:", ...tail.map((line) => `  ${line}`)].join('\n') : message;
}
