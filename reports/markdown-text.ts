// Text from a backend or a file, made safe for Markdown. None of it may stand in a table.
import { headline } from '../harness/support/text.js';

const clean = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\uFFFD');

const longestTicks = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((longest, { length }) => Math.max(longest, length), 0);

/** Its first line, as a code span. */
export function code(text: string): string {
  const line = clean(headline(text));
  const fence = '`'.repeat(longestTicks(line) + 1);
  return fence.length > 1 || !line ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export function codeBlock(lines: string[], language = ''): string {
  const text = clean(lines.join('\n'));
  const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1));
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Its first line as words, not to start a line with. A word that could be markup, a link or a mention is code. */
export function prose(text: string): string {
  const isPlain = (word: string): boolean =>
    /^`\w+`[,.;:]?$/.test(word) || !/[\\`*_[\]<>&|#~$@\p{Cc}]|:\/\/|www\./iu.test(word);
  return headline(text)
    .split(' ')
    .map((word) => (isPlain(word) ? word : code(word)))
    .join(' ');
}
