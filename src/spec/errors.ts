/** Bad input or a missing tool. The command line prints its message, with no stack trace, and exits with 2. */
export class UserError extends Error {
  override name = 'UserError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const LOG_LINES_SHOWN = 15;
const LOG_CHARACTERS_SHOWN = 2000;

/** Adds the last lines of a backend's log to a message. */
export function withLogTail(message: string, log = ''): string {
  const tail = log.trim().slice(-LOG_CHARACTERS_SHOWN).split(/\r?\n/).slice(-LOG_LINES_SHOWN);
  return tail[0] ? [message, "The backend's log ends with:", ...tail.map((line) => `  ${line}`)].join('\n') : message;
}
