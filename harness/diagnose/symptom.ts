// What is wrong with an answer, and which sites are to blame. Each draw has its own colour, so a pixel names its draw.
import { packColor } from '../../spec/color.js';
import { colorPlaneName, type Picture, type Plane } from '../../spec/picture.js';
import { contains, isEmpty } from '../../spec/rect.js';
import { INITIAL_COLOR, type Command } from '../../spec/scene.js';
import { compareReadbacks } from '../judge/compare.js';
import { forEachWrongPixel, pixelsOf, spread } from './observation.js';
import type { Layout, Site } from './sites.js';
import { INVALID_KINDS } from './traits/invalid.js';
import type { Trait } from './traits/trait.js';

/** `tail` is a read-back that is right up to its count, and wrong beyond. */
export type Sign = 'refused' | 'accepted' | 'readback' | 'tail' | 'depth' | 'color' | 'extra' | 'missing';

export interface Symptom {
  /** Empty if nothing is wrong. */
  signs: Sign[];
  suspects: Site[];
  /** The traits of each suspect, or of the whole scene if it has none. */
  marks: Trait[][];
  /** Clauses that are true of it, the most telling first. */
  descriptions: string[];
}

/** Noise has another pair of colours in each pixel. */
const MOST_PAIRS = 200;
const MOST_MARKS = 16;
/** A scene of more commands may hold some that do not matter. */
const SHRUNK = 10;

export function symptomOf(layout: Layout, expected: Picture, actual: Picture): Symptom {
  const found = (signs: Sign[], suspects: Site[], descriptions: string[]): Symptom => ({
    signs,
    suspects,
    marks: suspects.length > 0 ? spread(suspects, MOST_MARKS).map((site) => site.traits()) : [layout.overall],
    descriptions: [...describeInvalid(layout, suspects), ...descriptions],
  });
  if (expected.status === 'rejected' || actual.status === 'rejected') {
    if (expected.status === actual.status) return found([], [], []);
    return actual.status === 'rejected'
      ? found(['refused'], [], ['a valid scene is refused'])
      : found(['accepted'], [], ['the scene is rendered, though the API refuses it']);
  }

  const blames = expected.planes.flatMap((plane, at) =>
    plane.kind === 'color' ? blameColors(layout, plane, actual.planes[at]!) : [],
  );
  if (blames.length > 0) {
    const suspects = new Set(blames.flatMap(({ sites }) => sites));
    return found(
      [...new Set(blames.map(({ sign }) => sign))],
      layout.sites.filter((site) => suspects.has(site)),
      describeColors(blames),
    );
  }
  const at = expected.planes.findIndex(({ kind }) => kind === 'depth');
  const deep = at < 0 ? undefined : blameDepth(layout, expected.planes[at]!, actual.planes[at]!);
  if (deep) return found(['depth'], deep, ['the wrong depth is stored']);

  const reads = layout.sites.filter(({ step, index }) => step.command.op === 'readState' && index === 0);
  for (const [read, wanted] of expected.readbacks?.entries() ?? []) {
    const difference = compareReadbacks([wanted], [actual.readbacks![read]!]);
    if (!difference) continue;
    // Any slot may be to blame for a wrong count.
    const slot = Number(/\[(\d+)\]/.exec(difference)?.[1]);
    const suspects = layout.sites.filter(
      ({ order, index }) => order === reads[read]?.order && (index === slot || Number.isNaN(slot)),
    );
    const field = /gave (\w+)/.exec(difference)![1]!;
    const count = field === 'viewports' ? wanted.viewportCount : field === 'rects' ? wanted.rectCount : Infinity;
    return found([slot >= count ? 'tail' : 'readback'], suspects, describeRead(field, slot >= count));
  }
  return found([], [], []);
}

interface Blame {
  sign: 'color' | 'extra' | 'missing';
  sites: Site[];
  /** The pixels that have one pair of expected and actual colours. */
  points: [x: number, y: number][];
  count: number;
  /** How many pixels should have the expected colour. */
  outOf(): number;
}

function blameColors({ sites, scene }: Layout, expected: Plane, actual: Plane): Blame[] {
  const [wanted, got] = [pixelsOf(expected), pixelsOf(actual)];
  const pairs = new Map<number, { first: number; last: number; count: number }>();
  forEachWrongPixel(expected, actual, (pixel) => {
    const key = (wanted[pixel]! & 0xffffff) * 2 ** 24 + (got[pixel]! & 0xffffff);
    const pair = pairs.get(key);
    if (pair) [pair.last, pair.count] = [pixel, pair.count + 1];
    else if (pairs.size < MOST_PAIRS) pairs.set(key, { first: pixel, last: pixel, count: 1 });
  });
  if (pairs.size === 0) return [];

  const writers = sites.filter(
    ({ step }) => step.command.op !== 'readState' && colorPlaneName(step.state.target) === expected.name,
  );
  const paintersOf = (value: number): Site[] =>
    writers.filter(({ step: { command } }) => {
      if (!('color' in command) || !command.color) return command.op === 'copyFresh' && value === 0;
      const [red, green, blue, alpha] = command.color;
      // A shaded draw keeps only its blue and alpha, and a model may have swapped red and blue.
      if ('shade' in command) return value >>> 16 === packColor(command.color) >>> 16;
      return value === packColor(command.color) || value === packColor([blue, green, red, alpha]);
    });

  return [...pairs.values()].map(({ first, last, count }): Blame => {
    const points = [first, last].map((pixel): [number, number] => [
      pixel % expected.width,
      Math.floor(pixel / expected.width),
    ]);
    const there = (painters: Site[]): Site[] => {
      const near = painters.filter(({ box }) => points.some(([x, y]) => contains(box, x, y)));
      return near.length > 0 ? near : painters;
    };
    const [owners, intruders] = [there(paintersOf(wanted[first]!)), paintersOf(got[first]!)];
    const outOf = (): number => wanted.reduce((sum, value) => sum + Number(value === wanted[first]), 0);
    const [owner, intruder] = [owners.at(-1)?.order ?? -1, intruders.at(-1)?.order ?? -1];
    if (intruders.length === 0 && got[first] !== packColor(INITIAL_COLOR)) {
      // A resolve mixes the colours of samples, so there a new colour means that a draw's edge has moved.
      const sign = !scene.target.samples ? 'color' : owner < 0 ? 'extra' : 'missing';
      return { sign, sites: owner < 0 || scene.target.samples ? writers : owners, points, count, outOf };
    }
    if (intruder > owner) return { sign: 'extra', sites: intruders, points, count, outOf };
    // A later command, such as a new pass, may also have wiped what was drawn.
    const wipes = writers.filter(
      ({ order, step }) => order > owner && step.command.op !== 'draw' && !('color' in step.command),
    );
    return { sign: intruder === owner ? 'color' : 'missing', sites: [...wipes, ...owners], points, count, outOf };
  });
}

function blameDepth({ sites }: Layout, expected: Plane, actual: Plane): Site[] | undefined {
  const wrong: number[] = [];
  forEachWrongPixel(expected, actual, (pixel) => wrong.push(pixel));
  if (wrong.length === 0) return undefined;
  const writers = sites.filter(
    ({ step: { command } }) => command.op === 'draw' || 'depth' in command || 'aspect' in command,
  );
  const blamed = new Set<Site | undefined>();
  for (let at = 0; at < wrong.length; at += 1 + (wrong.length >> 6)) {
    const pixel = wrong[at]!;
    blamed.add(
      writers.findLast(({ box }) => contains(box, pixel % expected.width, Math.floor(pixel / expected.width))),
    );
  }
  return blamed.has(undefined) ? writers : writers.filter((site) => blamed.has(site));
}

const WORKERS: Partial<Record<Command['op'], string>> = {
  transfer: 'the transfer',
  copyFresh: 'the copy',
  beginPass: "the pass's opening clear",
};

function describeColors(blames: Blame[]): string[] {
  const ops = new Set(blames.flatMap(({ sites }) => sites.map(({ step }) => step.command.op)));
  const who = ops.size === 1 && !ops.has('draw') ? (WORKERS[[...ops][0]!] ?? 'the clear') : 'a draw';
  const verb = who === 'a draw' ? 'lights' : 'writes';
  const all = (test: (blame: Blame) => boolean): boolean => blames.every(test);
  const outside = (test: (site: Site, x: number, y: number) => boolean): boolean =>
    all(({ sites, points }) => sites.length > 0 && sites.every((site) => points.every(([x, y]) => test(site, x, y))));
  const descriptions = [];
  if (all(({ sign }) => sign === 'extra')) {
    if (outside(({ box }) => isEmpty(box)))
      descriptions.push(`${who} ${verb} pixels, though it should leave them all alone`);
    if (outside(({ scissor }, x, y) => scissor !== undefined && !contains(scissor, x, y)) && who === 'a draw') {
      descriptions.push('a draw lights pixels outside its scissor rectangle');
    }
    const isBeyond = ({ viewport: v }: Site, x: number, y: number): boolean =>
      x < Math.floor(v.x) ||
      x + 1 > v.x + v.width ||
      y < Math.floor(Math.min(v.y, v.y + v.height)) ||
      y + 1 > Math.max(v.y, v.y + v.height);
    if (outside(isBeyond) && who === 'a draw') descriptions.push('a draw lights pixels outside its viewport');
    descriptions.push(`${who} ${verb} too many pixels`);
  } else if (all(({ sign }) => sign === 'missing')) {
    if (blames.length <= 4 && blames.reduce((sum, { count }) => sum + count, 0) === blames[0]!.outOf()) {
      descriptions.push(`${who} leaves no trace`);
    }
    descriptions.push(`${who} misses pixels`);
  } else if (blames.some(({ sign }) => sign === 'color')) {
    descriptions.push('pixels come out in the wrong colour');
  }
  return [...descriptions, `${who} ${verb} the wrong pixels`, 'the wrong pixels are written'];
}

/** In a scene that has been shrunk, a call that should do nothing is there only because it does something. */
function describeInvalid({ scene, trace }: Layout, suspects: Site[]): string[] {
  if (trace.invalid.length === 0 || trace.refusal || scene.commands.length > SHRUNK) return [];
  const past = suspects.at(-1)?.past;
  const kinds = INVALID_KINDS.filter(({ kind, test }) => past?.[kind].invalid && test(past[kind].entries));
  const calls = [...kinds.map(({ name }) => `a call with ${name}`).reverse(), 'an invalid call'];
  return calls.map((call) => `${call} takes effect, though it should be skipped`);
}

function describeRead(field: string, isTail: boolean): string[] {
  const descriptions = [
    `reading the state back gives the wrong ${field === 'rects' ? 'scissor rectangles' : field}`,
    'the state is read back wrongly',
  ];
  if (!isTail) return descriptions;
  const noun = field === 'viewports' ? 'viewports' : 'scissor rectangles';
  const tail = (nouns: string): string => `reading ${nouns} back does not fill the array beyond the count with zeros`;
  return [tail(`the ${noun}`), tail('the state'), ...descriptions];
}
