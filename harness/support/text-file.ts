// Files that people edit: read in whatever encoding their editor chose, and written back in the same one.
import { isUtf8 } from 'node:buffer';
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { messageOf, UserError } from '../../spec/errors.js';

export interface TextFile {
  text: string;
  encoding: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  byteOrderMark: boolean;
}

const BYTE_ORDER_MARK = '\uFEFF';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is a file',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EACCES: 'permission denied',
};

export function fileError(action: string, path: string, error: unknown): UserError {
  return new UserError(
    `cannot ${action} ${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`,
  );
}

export function assertCanWriteIn(folder: string, action: string): void {
  try {
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw fileError(action, folder, error);
  }
}

export function readTextFile(path: string): TextFile {
  try {
    const bytes = readFileSync(path);
    const encoding = detectEncoding(bytes);
    const text = encoding === 'utf16be' ? bytes.swap16().toString('utf16le') : bytes.toString(encoding);
    if (text.includes('\0')) throw new Error('it is not text in UTF-8 or UTF-16');
    const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
    return { text: byteOrderMark ? text.slice(1) : text, encoding, byteOrderMark };
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** All these formats start with an ASCII character, so a zero byte marks UTF-16 as surely as a byte-order mark. */
function detectEncoding(bytes: Buffer): TextFile['encoding'] {
  if (bytes.length % 2 === 0) {
    if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return 'utf16le';
    if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return 'utf16be';
  }
  // Only comments can hold other characters. Read as Latin-1, those of any code page survive being written back.
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

export function encodeText({ text, encoding, byteOrderMark }: TextFile): Buffer {
  const writable = encoding === 'latin1' ? text.replace(/[\u0100-\uffff]/g, '?') : text;
  const marked = byteOrderMark ? BYTE_ORDER_MARK + writable : writable;
  return encoding === 'utf16be' ? Buffer.from(marked, 'utf16le').swap16() : Buffer.from(marked, encoding);
}

/** Replaces a file in one step, so that an interruption leaves the old content or the new. Follows a symbolic link. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const exists = existsSync(path);
  const destination = exists ? realpathSync(path) : path;
  const temporary = `${destination}.${process.pid}.tmp`;
  try {
    // A device or a pipe is written to, not replaced.
    if (exists && !statSync(destination).isFile()) return writeFileSync(destination, content);
    writeFileSync(temporary, content);
    if (exists) chmodSync(temporary, statSync(destination).mode);
    renameSync(temporary, destination);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw fileError('write', path, error);
  }
}
