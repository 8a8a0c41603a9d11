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
  const isRequired = rule.required?.includes(profile) ?? false;
  const { subPixelBits, probes, exceeds } = test;
  const names = Object.keys(table);
  let count = 1;
  for (const name of names) count *= table[name]!.length;

  // This runs at every start of the command line, so a row is only a number until it is needed.
  const cases: Case[] = [];
  const stem = `${profile}/${rule.id}/${test.name}`;
  for (let number = 0; number < count; number++) {
    const row = test.when || test.advisory ? rowOf(table, number) : undefined;
    if (test.when && !test.when(row!, profile)) continue;
    const advisory = (isRequired && test.advisory?.(row!, profile)) || undefined;
    let suffix = '';
    for (let at = names.length - 1, rest = number; at >= 0; at--) {
      const values = table[names[at]!]!;
      suffix = `/${names[at]}=${values[rest % values.length]}${suffix}`;
      rest = Math.floor(rest / values.length);
    }
    // A case that probes no limit has the same scenes on every backend.
    const trials: Case['trials'] = (limits) => test.trials(profile, rowOf(table, number), probes && limits);
    const required = isRequired && !advisory;
    cases.push({
      id: stem + suffix,
      profile,
      rule: rule.id,
      required,
      advisory,
      subPixelBits,
      probes,
      exceeds,
      trials,
    });
  }
  return cases;
}

/** The rows are counted with the last parameter changing fastest. */
function rowOf(table: Table, number: number): Row<Table> {
  const row: Row<Table> = {};
  let rest = number;
  for (const name of Object.keys(table).reverse()) {
    const values = table[name]!;
    row[name] = values[rest % values.length]!;
    rest = Math.floor(rest / values.length);
  }
  return row;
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
