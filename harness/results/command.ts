// The command that repeats a case, for the shell of the machine that ran it.
import type { CaseResult, Run } from '../../spec/results.js';

interface Shell {
  word(text: string): string;
  /** What goes before a command to set a variable for it. */
  setting(name: string, value: string): string;
}

const POSIX: Shell = {
  word: (text) => (/^[\w./=:@+-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`),
  setting: (name, value) => `${name}=${POSIX.word(value)}`,
};

const oneLine = (text: string): string => text.replace(/[\r\n]+/g, ' ');

/** cmd reads the line, again in npx.cmd, and then the C runtime does. All three agree on a doubled quote within quotes. */
const CMD: Shell = {
  word(text) {
    if (/^[\w./\\=:@+-]+$/.test(text)) return text;
    const quoted = (part: string): string => `"${part.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`;
    // Quotes do not keep %NAME% from being expanded. A caret outside them does.
    const parts = oneLine(text).split('%');
    return parts.map((part) => part && quoted(part)).join('^%') || '""';
  },
  setting: (name, value) =>
    /["%]/.test(value)
      ? `set ${name}=${oneLine(value).replace(/["%^&|<>()]/g, '^$&')}&&`
      : `set "${name}=${oneLine(value)}" &&`,
};

export function rerunCommand(run: Run, { id, after = [], command }: CaseResult): string {
  const shell = run.shell === 'cmd' ? CMD : POSIX;
  const variables = Object.entries(run.adapter.environment ?? {}).filter(([name]) => /^[a-z_]\w*$/i.test(name));
  const words = [
    ...(command ?? ['run', id, ...after.flatMap((pattern) => ['--after', pattern])]),
    ...run.backendArgs,
    ...(run.failOnLog === undefined ? [] : ['--fail-on-log', run.failOnLog]),
  ];
  return [
    ...variables.map(([name, value]) => shell.setting(name, value)),
    'npx viewport-cts',
    ...words.map((word) => shell.word(word)),
  ].join(' ');
}
