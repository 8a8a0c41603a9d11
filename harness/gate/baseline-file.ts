// The baseline's text format: one `pattern,Status` a line, with `#` comments.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../../spec/errors.js';
import { PROFILES } from '../../spec/profiles.js';
import { normalizePattern } from '../select/pattern.js';
import { assertCanWriteIn, encodeText, readTextFile, writeAtomically, type TextFile } from '../support/text-file.js';

/** What an entry expects. `flake` is any result. */
export type Listed = 'fail' | 'error' | 'skip' | 'flake';

export interface Entry {
  pattern: string;
  status: Listed;
  /** The comment after it, with its `#`. */
  comment?: string;
}

/** A line as it was written, with its entry if it has one. */
export interface Line {
  text: string;
  entry?: Entry;
}

export interface Baseline {
  path: string;
  lines: Line[];
  source: TextFile;
}

const STATUSES = new Map<string, Listed>([
  ['fail', 'fail'],
  ['error', 'error'],
  ['crash', 'error'],
  ['timeout', 'error'],
  ['skip', 'skip'],
  ['flake', 'flake'],
]);
/** What the second column of a header row is called. */
const STATUS_HEADING = /^(status|result|outcome|expect(ed|ation)?)/i;
/** No id has any of these, so each can only stand between the fields or around them. */
const SEPARATORS = /[\s,;|"'“”‘’]+/;

/** One that is read in order to update it may be missing, but must be writable. */
export function readBaseline(path: string, { toUpdate = false } = {}): Baseline {
  if (toUpdate) assertCanWriteIn(dirname(path), 'write the baseline to the folder');
  const source: TextFile =
    toUpdate && !existsSync(path) ? { text: '', encoding: 'utf8', byteOrderMark: false } : readTextFile(path);
  const texts = source.text.split(/\r\n|\r|\n/);
  if (texts.at(-1) === '') texts.pop();
  let atTop = true;
  const lines = texts.map((text, at): Line => {
    const [content = '', ...comment] = text.split('#');
    const fields = content.split(SEPARATORS).filter(Boolean);
    if (fields.length === 0 || (atTop && /^\W*sep=.?\W*$/i.test(text))) return { text };
    const isHeader =
      atTop && !looksLikePattern(fields[0]!) && fields.slice(1).some((field) => STATUS_HEADING.test(field));
    atTop = false;
    if (isHeader) return { text };
    const entry = entryOf(fields, (cause) => new UserError(`${path}:${at + 1}: ${cause}`));
    return { text, entry: comment.length > 0 ? { ...entry, comment: `#${comment.join('#')}` } : entry };
  });
  return { path, lines, source };
}

function looksLikePattern(field: string): boolean {
  return /[/*]/.test(field) || PROFILES.some((profile) => profile === field.toLowerCase());
}

function entryOf(fields: string[], problem: (cause: string) => UserError): Entry {
  const [pattern = '', word = ''] = fields;
  const shown = JSON.stringify(fields.join(' ').slice(0, 120));
  if (fields.length !== 2) throw problem(`expected "pattern,Status" or a "#" comment, and found ${shown}`);
  const status = STATUSES.get(word.toLowerCase());
  if (!status) throw problem(`the status in ${shown} is not Fail, Error, Crash, Timeout, Skip or Flake`);
  return { pattern: normalizePattern(pattern), status };
}

export function lineOf(entry: Entry): Line {
  const { pattern, status, comment } = entry;
  return { text: `${pattern},${status[0]!.toUpperCase()}${status.slice(1)}${comment ? ` ${comment}` : ''}`, entry };
}

/** Keeps the file's encoding and line ends. */
export function writeBaseline({ path, lines, source }: Baseline): void {
  const lineEnd = source.text.includes('\r\n') ? '\r\n' : '\n';
  writeAtomically(path, encodeText({ ...source, text: lines.map(({ text }) => text + lineEnd).join('') }));
}
