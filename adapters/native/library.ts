import koffi from 'koffi';
import { messageOf, UserError } from '../../spec/errors.js';

export type Library = ReturnType<typeof koffi.load>;

/** An API's library on each system, and how to get it with a driver. `linux` serves for any system not named. */
export interface SystemLibrary {
  names: PerPlatform<readonly string[]>;
  remedies: PerPlatform<string>;
}

type PerPlatform<Value> = Partial<Record<NodeJS.Platform, Value>> & { linux: Value };

const here = <Value>(values: PerPlatform<Value>): Value => values[process.platform] ?? values.linux;

/** An error that says what is missing, and then how to install a driver. */
export function missingDriver(problem: string, { remedies }: SystemLibrary): UserError {
  return new UserError(`${problem}. ${here(remedies)}`);
}

/** Loads the library that the user chose, or else the first of the system's names that loads. */
export function loadLibrary(system: SystemLibrary, chosen?: string): Library {
  const names = chosen === undefined ? here(system.names) : [chosen];
  const causes: string[] = [];
  for (const name of names) {
    try {
      return koffi.load(name);
    } catch (error) {
      causes.push(messageOf(error).replace(/^Failed to load shared library: /, ''));
    }
  }
  const problem = `${names[0]} could not be loaded (${causes[0]})`;
  throw chosen === undefined ? missingDriver(problem, system) : new UserError(problem);
}
