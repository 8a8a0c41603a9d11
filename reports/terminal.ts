// Text for a terminal or a CI log.
import { styleText } from 'node:util';
import type { Status } from '../spec/results.js';

type Style = 'red' | 'green' | 'yellow' | 'bold' | 'dim';

export const STATUS_STYLES: Record<Status, Style> = {
  pass: 'green',
  fail: 'red',
  warn: 'yellow',
  skip: 'dim',
  error: 'red',
};

export function styled(style: Style, text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;
}

/** Text from a backend or a file must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}
