/** Bad input or a missing tool. The command line prints its message, with no stack trace, and exits with 2. */
export class UserError extends Error {
  override name = 'UserError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
