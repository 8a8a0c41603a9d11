// A test is a name, a parameter table and a body. It becomes one case for each profile and row.
import type { Profile } from '../../spec/profiles.js';
import type { Rule } from '../../spec/rules/index.js';
import type { Case } from '../case.js';
import { Script } from './script.js';

type Table = Record<string, readonly (string | number)[]>;
type Row<T extends Table> = { [Name in keyof T]: T[Name][number] };

interface Options<T extends Table> {
  /** Narrows the rule's profiles. */
  profiles?: readonly Profile[];
  /** Every combination of these values is a case. They are part of its id. */
  params?: T | ((profile: Profile) => T);
  subPixelBits?: number;
}

export interface Test extends Options<Table> {
  name: string;
  trials(profile: Profile, row: Row<Table>): ReturnType<Case['trials']>;
}

export function test<const T extends Table>(
  name: string,
  options: Options<T>,
  body: (s: Script, row: Row<T>) => void,
): Test {
  return {
    name,
    ...options,
    trials(profile, row) {
      const script = new Script(profile);
      body(script, row as Row<T>);
      return [script.finish()];
    },
  };
}

/** A scene that the API must refuse. The body runs a second time with `valid` set, to make the control. */
export function rejection<const T extends Table>(
  name: string,
  options: Options<T>,
  body: (s: Script, row: Row<T> & { valid: boolean }) => void,
): Test {
  return {
    name,
    ...options,
    trials(profile, row) {
      const [invalid, control] = [new Script(profile), new Script(profile)];
      body(invalid, { ...(row as Row<T>), valid: false });
      body(control, { ...(row as Row<T>), valid: true });
      return [{ scene: invalid.finish().scene, expectation: { kind: 'rejected' } }, control.finish()];
    },
  };
}

export function expand(test: Test, rule: Rule, profile: Profile): Case[] {
  if (test.profiles && !test.profiles.includes(profile)) return [];
  const table = typeof test.params === 'function' ? test.params(profile) : (test.params ?? {});
  const required = rule.required?.includes(profile) ?? false;
  const names = Object.keys(table);
  const cases: Case[] = [];
  const visit = (id: string, values: (string | number)[]): void => {
    const name = names[values.length];
    if (name !== undefined) return table[name]!.forEach((value) => visit(`${id}/${name}=${value}`, [...values, value]));
    const trials: Case['trials'] = () =>
      test.trials(profile, Object.fromEntries(names.map((key, at) => [key, values[at]!])));
    cases.push({ id, profile, rule: rule.id, required, subPixelBits: test.subPixelBits, trials });
  };
  visit(`${profile}/${rule.id}/${test.name}`, []);
  return cases;
}

/** The integers from `from` up to, and not including, `to`. */
export function range(from: number, to: number): number[] {
  const values = [];
  for (let value = from; value < to; value++) values.push(value);
  return values;
}

/** The names of a table's rows, as the values of a parameter. */
export function namesOf<T extends object>(table: T): (keyof T & string)[] {
  return Object.keys(table) as (keyof T & string)[];
}
