// Wording that verdicts and reports share.

export function shortened(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

/** As much of a message as fits in a list. */
export function headline(message: string): string {
  return shortened(message.trimStart().split(/[\r\n]/, 1)[0]!, 300);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
