import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { messageOf, UserError } from '../../spec/errors.js';
import { readTextFile } from './text-file.js';

const TOO_DEEP = 'its brackets are nested too deeply to be read';

function overflowed(error: unknown): boolean {
  return error instanceof RangeError && /call stack/.test(error.message);
}

/** Reads and validates a JSON file, which may have comments and trailing commas. Errors start with its path. */
export function readJsonFile<Value>(path: string, validate: (value: unknown) => Value): Value {
  const value = parseJson(path, readTextFile(path).text);
  try {
    return validate(value);
  } catch (error) {
    throw new UserError(`${path}: ${overflowed(error) ? TOO_DEEP : messageOf(error)}`);
  }
}

function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The slower parser is more lenient, and says where it stopped.
  }
  if (!text.trim()) throw new UserError(`${path}: the file is empty`);
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true });
  } catch (error) {
    throw overflowed(error) ? new UserError(`${path}: ${TOO_DEEP}`) : error;
  }
  const [first] = errors;
  if (!first) return value;
  const before = text.slice(0, first.offset).split(/\r\n|\r|\n/);
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const found =
    first.length > 0
      ? ` at ${JSON.stringify(text.slice(first.offset, first.offset + Math.min(first.length, 20)))}`
      : '';
  throw new UserError(`${path}:${before.length}:${before.at(-1)!.length + 1}: not valid JSON: ${cause}${found}`);
}
