// What a layer's code can branch on at a draw. docs/coverage.md says what each value means.
// table.ts names values by their positions here, so a list may only grow at its end.

const EVENTS = [
  'viewport',
  'scissor',
  'switch',
  'draw',
  'same-viewport',
  'same-scissor',
  'other-slot',
  'pipeline',
  'skipped-call',
  'restart',
  'clear',
  'target',
  'attach',
  'clip-switch',
  'depth-clear',
  'clear-rects',
  'load-clear',
  'copy',
  'blit',
  'resolve',
  'mipmap',
  'fresh-texture',
  'bundle',
  'list',
  'restoring-list',
  'ranged-viewport',
  'ranged-scissor',
  'slot-switch',
  'clip-control',
  'static-pipeline',
] as const;

/** These differ from one draw of a scene to the next. */
export const DRAW_FACTORS = {
  viewport: ['inside', 'whole', 'before', 'beyond', 'fractional', 'flipped', 'off', 'empty', 'unset'],
  range: ['full', 'part', 'flat', 'reversed'],
  rect: ['within', 'across', 'around', 'apart', 'whole', 'negative', 'oversize', 'empty', 'unset'],
  test: ['on', 'off'],
  clip: ['on', 'off'],
  slot: ['only', 'first', 'middle', 'last', 'beyond'],
  index: ['unwritten', 'written', 'varying'],
  shape: ['covering', 'crossing', 'inside', 'strip', 'lines', 'points'],
  size: ['small', 'large'],
  via: ['plain', 'indexed', 'instanced', 'indirect'],
  shader: ['plain', 'vertex-index', 'geometry-index', 'position', 'index', 'depth'],
  /** The last three events before the draw, in order. */
  third: EVENTS,
  second: EVENTS,
  last: EVENTS,
} as const;

export const SCENE_FACTORS = {
  target: ['wide', 'tall', 'medium', 'large', 'long'],
  surface: ['plain', 'depth', 'multisample', 'level', 'storage'],
  stream: ['short', 'long'],
  /** How the scene before ended. Only a scene's first draw can tell. */
  previous: ['none', 'other-state', 'same-state', 'same-state-resized'],
} as const;

type Factors = Record<string, readonly string[]>;
type ValuesOf<Given extends Factors> = { [Name in keyof Given]: Given[Name][number] };

export type Probe = ValuesOf<typeof DRAW_FACTORS>;
export type Setting = ValuesOf<typeof SCENE_FACTORS>;
export type Event = Probe['last'];

/** One base-36 digit for each factor. */
export function encode<Given extends Factors>(factors: Given, values: ValuesOf<Given>): string {
  return Object.entries(factors)
    .map(([name, list]) => list.indexOf(values[name]!).toString(36))
    .join('');
}

export function decode<Given extends Factors>(factors: Given, digits: string): ValuesOf<Given> {
  const entries = Object.entries(factors).map(([name, list], at) => [name, list[parseInt(digits[at]!, 36)]]);
  return Object.fromEntries(entries) as ValuesOf<Given>;
}
