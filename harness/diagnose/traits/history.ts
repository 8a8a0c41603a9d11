// What a scene did before a step: the values that a faulty backend might still hold, and the traits of that past.
import type { State } from '../../../reference/state.js';
import type { Trace } from '../../../reference/trace.js';
import { SLOT_COUNT } from '../../../spec/profiles.js';
import { targetsOf, type Command, type Rect, type Scene, type Size, type Viewport } from '../../../spec/scene.js';
import { isEntry, isSame, type Fields } from '../parts.js';
import { table, trait, type Tests, type Trait } from './trait.js';
import { RECT_TESTS, VIEWPORT_TESTS, type Placed } from './values.js';

export type Entry = Viewport | Rect;
type List = readonly Entry[];

export const KINDS = [
  { kind: 'viewports', one: 'viewport', noun: 'viewport', tests: VIEWPORT_TESTS as Tests<Placed<Entry>> },
  { kind: 'rects', one: 'rect', noun: 'scissor rectangle', tests: RECT_TESTS as Tests<Placed<Entry>> },
] as const;
export type Kind = (typeof KINDS)[number];

/** The past of the viewports, or of the scissor rectangles. */
export interface Track {
  calls: number;
  /** The entries of the last call, and the track as it was before that call. */
  entries: List;
  previous?: Track;
  /** The last call was invalid. */
  invalid: boolean;
  /** What would be in force if the last call had been dropped. */
  before: List;
  /** What it left in force. */
  after: List;
  /** What would be in force if the last call had been taken as it was given, valid or not. */
  given: List;
  /** The last value that each slot was given, the last since a reset, and the last that it was drawn with. */
  kept: List;
  keptSinceReset: List;
  drawn: List;
  /** The traits of the last call, of all calls so far, and of the commands since the last call. */
  ofLast: Trait[];
  ofAny: Trait[];
  since: Trait[];
}

export interface Past {
  viewports: Track;
  rects: Track;
  start: State;
  /** The state of the last draw. */
  drawn?: State;
  /** The state before a reset, until the rasterizer state is set again. */
  beforeReset?: State;
  /** For each slot, the state of the last draw at which it had a viewport. */
  lastBound: readonly State[];
  /** The traits of all the commands so far, and of those since the last draw. */
  earlier: Trait[];
  sinceDraw: Trait[];
}

interface Call {
  entries: List;
  before: List;
  after: List;
  track: Track;
  invalid: boolean;
}

const sameList = (a: List, b: List): boolean => a.length === b.length && a.every((entry, at) => isSame(entry, b[at]));

function tablesOf({ noun, tests }: Kind): { call: (call: Call) => Trait[]; entry: (placed: Placed<Entry>) => Trait[] } {
  const call: Tests<Call> = {
    'is invalid @invalid-viewport-skipped': ({ invalid }) => invalid,
    'has a count of 0 @unset-slots-disabled': ({ entries }) => entries.length === 0,
    '~has a count of 1': ({ entries }) => entries.length === 1,
    'has a count above 1': ({ entries }) => entries.length > 1,
    [`has a count above ${SLOT_COUNT} @too-many-viewports`]: ({ entries }) => entries.length > SLOT_COUNT,
    'follows another': ({ track }) => track.calls > 0,
    'follows two others': ({ track }) => track.calls > 1,
    'follows more than 12 others': ({ track }) => track.calls > 12,
    'lowers the count @atomic-set': ({ before, after }) => after.length < before.length,
    'raises the count @atomic-set': ({ before, after, track }) => track.calls > 0 && after.length > before.length,
    'keeps the count @state-changes': ({ before, after, track }) => track.calls > 0 && after.length === before.length,
    'repeats the values of the call before it @state-changes': ({ entries, track }) =>
      track.calls > 0 && sameList(entries, track.given),
    'goes back to earlier values @state-changes': ({ after, track }) =>
      track.calls > 1 && sameList(after, track.before),
    'leaves slot 0 as it was @state-changes': ({ before, after }) => after.length > 0 && isSame(before[0], after[0]),
    'leaves its last slot as it was @state-changes': ({ before, after }) =>
      after.length > 1 && isSame(before[after.length - 1], after.at(-1)),
  };
  for (const text in tests) trait(`~the last call has a ${noun} that ${text}`).impliedBy = trait(`the ${noun} ${text}`);
  return {
    call: table(call, `the last ${noun} call `),
    entry: table(tests, `~the last call has a ${noun} that `),
  };
}

const TABLES = { viewports: tablesOf(KINDS[0]), rects: tablesOf(KINDS[1]) };

/** Viewports and scissor rectangles often go through the same code, and share its faults. */
const ofEitherKind = table<Call>(
  {
    'has a count of 0 @unset-slots-disabled': ({ entries }) => entries.length === 0,
    'lowers the count @atomic-set': ({ before, after }) => after.length < before.length,
    '~follows another': ({ track }) => track.calls > 0,
  },
  'the last viewport or scissor call ',
);

const ANY_CALL = new Map<Trait, Trait>();

/** The same trait, of some call and not only the last. */
function ofAnyCall(last: Trait): Trait {
  if (!ANY_CALL.has(last)) {
    const phrase = last.phrase.replace(/^the last/, 'some');
    ANY_CALL.set(last, Object.assign(trait(`~${phrase}${last.rule ? ` @${last.rule}` : ''}`), { impliedBy: last }));
  }
  return ANY_CALL.get(last)!;
}

const RULE_OF_OP: Partial<Record<Command['op'], string>> = {
  restart: 'restart-resets',
  setTarget: 'target-change',
  clear: 'clear-ignores-state',
  clearDepth: 'depth-clear-ignores-state',
  clearRects: 'clear-rects',
  transfer: 'transfer-ignores-state',
  setRasterizer: 'state-persists',
};

/** A command by its op, and by each of its switches and choices, such as `transfer` with `by: "blit"`. */
export function namesOf(command: Command): string[] {
  const names = [command.op as string];
  for (const key in command) {
    const value = (command as Fields)[key];
    if (key === 'op' || value === undefined) continue;
    if (typeof value !== 'object') {
      if (typeof value !== 'number') names.push(`${command.op} with ${key} ${value as string}`);
      else
        names.push(
          `${command.op} with any ${key}`,
          `${command.op} with ${key} ${value === 0 ? '0' : value > 0 ? 'above 0' : 'below 0'}`,
        );
    } else if (key === 'commands') {
      for (const op of new Set((value as Command[]).map(({ op }) => op))) names.push(`${command.op} of ${op}`);
    } else if (!command.op.startsWith('set') && (isEntry(value) || isEntry((value as unknown[])[0]))) {
      names.push(`${command.op} with ${key}`);
    }
  }
  return names;
}

export function union(a: Trait[], b: Trait[]): Trait[] {
  const more = b.filter((one, at) => !a.includes(one) && b.indexOf(one) === at);
  return more.length === 0 ? a : [...a, ...more];
}

const overlay = <Item>(below: readonly Item[], above: readonly Item[]): readonly Item[] =>
  above.length < below.length ? [...above, ...below.slice(above.length)] : above;

const NAMED = new Map<string, Record<'earlier' | 'sinceDraw' | Kind['kind'], Trait>>();

function traitsOfName(name: string, op: Command['op']): Record<'earlier' | 'sinceDraw' | Kind['kind'], Trait> {
  if (!NAMED.has(name)) {
    const rule = RULE_OF_OP[op] ? ` @${RULE_OF_OP[op]}` : '';
    const minor = /^set(Viewport|ScissorRect|Rasterizer)s?( with (depthClip|scissorEnable) true)?$/.test(name)
      ? '~'
      : '';
    NAMED.set(name, {
      earlier: trait(`${minor}${name} came earlier${rule}`),
      sinceDraw: trait(`~${name} came since the last draw${rule}`),
      viewports: trait(`${minor}${name} came after the viewports were set${rule}`),
      rects: trait(`${minor}${name} came after the scissor rectangles were set${rule}`),
    });
  }
  return NAMED.get(name)!;
}

const INVALID_CALL = trait('a call is invalid @invalid-viewport-skipped');

/** The past of each command, and last that of the scene's end. */
export function pastsOf(scene: Scene, { states, steps, invalid }: Trace): Past[] {
  const start = states[0]!;
  const fresh = (list: List): Track => ({
    calls: 0,
    entries: [],
    invalid: false,
    before: list,
    after: list,
    given: list,
    kept: list,
    keptSinceReset: list,
    drawn: [],
    ofLast: [],
    ofAny: [],
    since: [],
  });
  const pasts: Past[] = [
    { viewports: fresh(start.viewports), rects: fresh(start.rects), start, lastBound: [], earlier: [], sinceDraw: [] },
  ];
  const working = new Map(steps.map((step) => [step.at, step]));
  const sizes = targetsOf(scene);

  for (let at = 0; at + 1 < states.length; at++) {
    const [command, before, after] = [scene.commands[at]!, states[at]!, states[at + 1]!];
    const past = { ...pasts[at]! };
    const step = working.get(at);
    const drawn = step?.command.op === 'draw' ? step.state : undefined;
    const names = namesOf(command);
    const named = names.map((name) => traitsOfName(name, command.op));
    const isInvalid = invalid.includes(at);
    past.earlier = union(past.earlier, [...named.map(({ earlier }) => earlier), ...(isInvalid ? [INVALID_CALL] : [])]);
    past.sinceDraw =
      command.op === 'draw'
        ? []
        : union(
            past.sinceDraw,
            named.map(({ sinceDraw }) => sinceDraw),
          );
    past.drawn = drawn ?? past.drawn;
    if (command.op === 'restart') past.beforeReset ??= before;
    if (command.op === 'setRasterizer') past.beforeReset = undefined;
    if (drawn)
      past.lastBound = overlay(
        past.lastBound,
        drawn.viewports.map(() => drawn),
      );

    for (const kind of KINDS) {
      const track = past[kind.kind];
      const value = step ? undefined : ((command as Fields)[kind.kind] ?? (command as Fields)[kind.one]);
      if (typeof value === 'object') {
        const call = {
          entries: [value].flat() as Entry[],
          before: before[kind.kind],
          after: after[kind.kind],
          track,
          invalid: isInvalid,
        };
        past[kind.kind] = afterCall(kind, call, {
          names,
          size: sizes[before.target]!,
          first: 'first' in command ? command.first : undefined,
        });
      } else {
        const since =
          track.calls > 0
            ? union(
                track.since,
                named.map((traits) => traits[kind.kind]),
              )
            : [];
        // What a reset has wiped is no longer the work of the last call.
        const wiped = before[kind.kind] !== after[kind.kind] && {
          invalid: false,
          previous: undefined,
          keptSinceReset: after[kind.kind],
        };
        past[kind.kind] = {
          ...track,
          ...wiped,
          since,
          drawn: drawn ? overlay(track.drawn, drawn[kind.kind]) : track.drawn,
        };
      }
    }
    pasts.push(past);
  }
  return pasts;
}

function afterCall(
  { kind, noun }: Kind,
  call: Call,
  { names, size, first }: { names: string[]; size: Size; first?: number },
): Track {
  const { entries, before, after, track, invalid } = call;
  const found = new Set([
    ...TABLES[kind].call(call),
    ...ofEitherKind(call),
    ...names.map((name) => trait(`~the last ${noun} call is ${name}`)),
  ]);
  entries.forEach((entry, slot) => {
    if (!isSame(entry, entries[slot - 1])) for (const one of TABLES[kind].entry({ entry, size })) found.add(one);
  });
  const ofLast = [...found];
  const given = first === undefined ? entries : before.map((old, slot) => entries[slot - first] ?? old);
  return {
    calls: track.calls + 1,
    entries,
    previous: track,
    invalid,
    before,
    after,
    given: invalid || first === undefined ? given : after,
    kept: overlay(track.kept, after),
    keptSinceReset: overlay(track.keptSinceReset, after),
    drawn: track.drawn,
    ofLast,
    ofAny: union(track.ofAny, ofLast.map(ofAnyCall)),
    since: [],
  };
}

export function traitsOfPast({ viewports, rects, earlier, sinceDraw }: Past): Trait[] {
  return earlier.concat(
    sinceDraw,
    viewports.ofLast,
    viewports.ofAny,
    viewports.since,
    rects.ofLast,
    rects.ofAny,
    rects.since,
  );
}
