// The baseline's text format: one `pattern,Status` a line, with `#` comments.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../../spec/errors.js';
import { PROFILES } from '../../spec/profiles.js';
import { normalizePattern } from '../select/pattern.js';
import { assertCanWriteIn, encodeText, readTextFile, writeAtomically, type TextFile } from '../support/text-file.js';
import { shortened } from '../support/text.js';
import { parseRecord, RECORD_MARK, type HadByProfile } from './baseline-record.js';

/** What an entry expects. `flake` is any result. */
export type Listed = 'fail' | 'error' | 'skip' | 'flake';

export interface Entry {
  pattern: string;
  status: Listed;
  /** The notes or the comment after it, as a comment with its `#`. */
  comment?: string;
}

/** A line as it was written, with its entry if it has one. */
export interface Line {
  text: string;
  entry?: Entry;
  had?: HadByProfile;
  /** A line that a spreadsheet wants first. */
  isHeader?: boolean;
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
const AROUND_A_NOTE = new RegExp(`^${SEPARATORS.source}|${SEPARATORS.source}$`, 'g');

/** One that is read in order to update it may be missing, but must be writable. */
export function readBaseline(path: string, { toUpdate = false } = {}): Baseline {
  if (toUpdate) assertCanWriteIn(dirname(path), 'write the baseline to the folder');
  const source: TextFile =
    toUpdate && !existsSync(path) ? { text: '', encoding: 'utf8', byteOrderMark: false } : readTextFile(path);
  const texts = source.text.split(/\r\n|\r|\n/);
  if (texts.at(-1) === '') texts.pop();
  let atTop = true;
  const lines = rowsOf(texts).map(({ text, at }): Line => {
    const problem = (cause: string): UserError =>
      new UserError(`${path}:${at + 1}: ${cause.replace('LINE', () => JSON.stringify(shortened(text.trim(), 200)))}`);
    if (RECORD_MARK.test(text)) {
      const had = parseRecord(text);
      if (had) return { text, had };
      throw problem('expected "# @had profiles: ..., features: ..., edition: N", and found LINE');
    }
    const fields = text.split('#')[0]!.split(SEPARATORS).filter(Boolean);
    if (atTop && /^\W*sep=.?\W*$/i.test(text)) return { text, isHeader: true };
    if (fields.length === 0) return { text };
    const isHeader =
      atTop && !looksLikePattern(fields[0]!) && fields.slice(1).some((field) => STATUS_HEADING.test(field));
    atTop = false;
    return isHeader ? { text, isHeader } : { text, entry: entryOf(text, fields, problem) };
  });
  return { path, lines, source };
}

/** A spreadsheet writes a note with a line break as one quoted cell. A stray quote must not swallow an entry. */
function rowsOf(texts: string[]): { text: string; at: number }[] {
  const hasOddQuotes = (text: string): boolean => text.split('"').length % 2 === 0;
  const rows = [];
  for (let at = 0; at < texts.length; at++) {
    const opensCell = /^[^#]*[,;\t]"/.test(texts[at]!) && hasOddQuotes(texts[at]!);
    const end = opensCell ? texts.findIndex((text, later) => later > at && hasOddQuotes(text)) : -1;
    const rest = texts.slice(at + 1, end + 1);
    const isOneRow = end > at && !rest.some((text) => looksLikePattern(text.split(SEPARATORS).find(Boolean) ?? ''));
    rows.push({ text: [texts[at]!, ...(isOneRow ? rest : [])].join('\n'), at });
    if (isOneRow) at = end;
  }
  return rows;
}

function looksLikePattern(field: string): boolean {
  return /[/*]/.test(field) || PROFILES.some((profile) => profile === field.toLowerCase());
}

/** Whatever follows the status is a note, unless it looks like a second status or entry, which would be lost. */
function entryOf(text: string, fields: string[], problem: (cause: string) => UserError): Entry {
  const [pattern = '', word = '', ...notes] = fields;
  const isStatus = (field = ''): boolean => STATUSES.has(field.toLowerCase());
  const hasMore = notes.length === 1 ? isStatus(notes[0]) : looksLikePattern(notes[0] ?? '') && isStatus(notes[1]);
  if (!word || hasMore) throw problem('expected "pattern,Status" or a "#" comment, and found LINE');
  const status = STATUSES.get(word.toLowerCase());
  if (!status) throw problem('the status in LINE is not Fail, Error, Crash, Timeout, Skip or Flake');

  const rest = text.slice(text.indexOf(word, text.indexOf(pattern) + pattern.length) + word.length);
  const note = rest.replace(AROUND_A_NOTE, '').replaceAll('\n', ' ');
  const comment = notes.length > 0 ? `# ${note}` : /#.*/.exec(rest)?.[0];
  return { pattern: normalizePattern(pattern), status, comment };
}

/** Text from a backend stays on its one line, and cannot pass for a record. */
export function commentLine(text: string): Line {
  return { text: `# ${text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/^\W*@/, '')}` };
}

export function lineOf(entry: Entry): Line {
  const { pattern, status, comment } = entry;
  return { text: `${pattern},${status[0]!.toUpperCase()}${status.slice(1)}${comment ? ` ${comment}` : ''}`, entry };
}

/** Keeps the file's encoding and line ends. */
export function writeBaseline({ path, lines, source }: Baseline): void {
  const lineEnd = source.text.includes('\r\n') ? '\r\n' : '\n';
  writeAtomically(
    path,
    encodeText({ ...source, text: lines.map(({ text }) => `${text}\n`.replaceAll('\n', lineEnd)).join('') }),
  );
}
