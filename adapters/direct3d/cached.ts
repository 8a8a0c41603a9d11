import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../../spec/errors.js';
import { cacheFolder, removeTemporary } from '../cache.js';

interface Entry {
  name: string;
  /** Everything that the contents depend on. */
  inputs: unknown;
  /** Fills an empty folder. */
  fill: (folder: string) => Promise<void>;
}

/**
 * A folder in the user's cache, made on first use. It is filled under another name and then renamed, so an
 * interrupted or concurrent run never sees half of it.
 */
export async function cachedFolder({ name, inputs, fill }: Entry): Promise<string> {
  const key = createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 16);
  const folder = join(cacheFolder(), `${name}-${key}`);
  if (existsSync(folder)) return folder;

  const partial = createPartial(folder);
  const removePartial = (): void => removeTemporary(partial);
  process.on('exit', removePartial);
  try {
    await fill(partial);
    renameSync(partial, folder);
  } catch (error) {
    const anotherRunFinishedFirst = existsSync(folder);
    if (!anotherRunFinishedFirst) throw error;
  } finally {
    process.off('exit', removePartial);
    removePartial();
  }
  return folder;
}

function createPartial(folder: string): string {
  try {
    mkdirSync(cacheFolder(), { recursive: true });
    return mkdtempSync(`${folder}.partial-`);
  } catch (error) {
    throw new UserError(`cannot write to the cache (${messageOf(error)}). Set XDG_CACHE_HOME to a writable folder`);
  }
}
