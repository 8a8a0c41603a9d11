// A test is a name, a parameter table and a body. It becomes one case for each profile and row.
import type { Limits } from '../../spec/limits.js';
import type { Profile } from '../../spec/profiles.js';
import type { Rule } from '../../spec/rules/index.js';
import type { Case } from '../case.js';
import { IDIOMS } from './apis/index.js';
import { Script } from './script.js';

type Table = Record<string, readonly (string | number)[]>;
type Row<T extends Table> = { [Name in keyof T]: T[Name][number] };

interface Options<T extends Table> {
  /** Narrows the rule's profiles. */
  profiles?: readonly Profile[];
  /** Every combination of these values is a case. They are part of its id. */
  params?: T | ((profile: Profile) => T);
  /** Leaves out the rows for which it is false. */
  when?(row: Row<T> & { slots?: string | number }, profile: Profile): boolean;
  /** Makes cases of a required rule advisory: it gives the reason for a row that is, as a sentence. */
  advisory?(row: Row<T>, profile: Profile): string | false | undefined;
  /** Its slots are not its point. Where a device may have only one, it runs as `slots=one` and as `slots=several`. */
  anySlots?: boolean;
  subPixelBits?: number;
  /** The limits that the body reads from `s.limits`. */
  probes?: Case['probes'];
  exceeds?: Case['exceeds'];
}

export interface Test extends Options<Table> {
  name: string;
  trials(profile: Profile, row: Row<Table>, limits?: Limits): ReturnType<Case['trials']>;
}

export function test<const T extends Table>(
  name: string,
  options: Options<T>,
  body: (s: Script, row: Row<T>) => void,
): Test {
  return {
    name,
    ...options,
    trials(profile, row, limits) {
      const script = new Script(profile, limits);
      if (options.anySlots && row.slots === 'one') script.inOneSlot();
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
  const own = typeof test.params === 'function' ? test.params(profile) : (test.params ?? {});
  const table: Table = test.anySlots && IDIOMS[profile].slotsOptional ? { ...own, slots: ['one', 'several'] } : own;
  const required = rule.required?.includes(profile) ?? false;
  const names = Object.keys(table);
  const cases: Case[] = [];
  const visit = (id: string, values: (string | number)[]): void => {
    const name = names[values.length];
    if (name !== undefined) return table[name]!.forEach((value) => visit(`${id}/${name}=${value}`, [...values, value]));
    const row = (): Row<Table> => Object.fromEntries(names.map((key, at) => [key, values[at]!]));
    if (test.when && !test.when(row(), profile)) return;
    const advisory = (required && test.advisory?.(row(), profile)) || undefined;
    const { subPixelBits, probes, exceeds } = test;
    // A case that probes no limit has the same scenes on every backend.
    const trials: Case['trials'] = (limits) => test.trials(profile, row(), probes && limits);
    cases.push({
      id,
      profile,
      rule: rule.id,
      required: required && !advisory,
      advisory,
      subPixelBits,
      probes,
      exceeds,
      trials,
    });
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
