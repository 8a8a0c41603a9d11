// From a line of the table to a scene: one cell of the target for each probe, and one for a control.
import type { Size } from '../../spec/scene.js';
import { seeded, type Random } from '../kit/random.js';
import type { Script } from '../kit/script.js';
import { Z } from '../kit/shapes.js';
import { Cell, cellsOf } from './cell.js';
import { CALLS, EVENT_KINDS, isDefault, type Stage } from './events.js';
import type { Probe, Setting } from './factors.js';
import { figureOf, padded } from './figures.js';
import { Slots, type Call, type Held } from './slots.js';

/** A draw of more vertices is large, and one after more commands is in a long stream. */
export const LARGE_DRAW = 256;
export const LONG_STREAM = 2048;

/** The value that the pixel shader writes lies in every depth range, where no API clamps it. */
const SHADER_DEPTH = 0.5;
const BEYOND_THE_NEAR_PLANE = -0.5;

export function targetOf({ target }: Pick<Setting, 'target'>, longest: number): Size {
  const [width, height] = {
    wide: [117, 83],
    tall: [83, 117],
    medium: [301, 283],
    large: [1920, 1080],
    long: [longest, 48],
  }[target];
  return { width: width!, height: height! };
}

function shuffled(calls: Call[], random: Random): Call[] {
  const left = [...calls];
  return calls.map(() => left.splice(random.next(left.length), 1)[0]!);
}

/**
 * Sets decoys and draws with them, sets what the three events do not, makes the events, and draws. Whichever call a
 * layer loses, a decoy is left in its place. The first draw of a scene has no draw before it.
 */
function drawProbe(s: Script, cell: Cell, probe: Probe, random: Random, isFirstDraw = false): [Slots, Held] {
  const slots = new Slots(s, cell, probe, random);
  const stage: Stage = { s, slots, random };
  const events = [probe.third, probe.second, probe.last].map((event) => EVENT_KINDS[event]);
  const final: Held = {
    viewport: cell.viewportOf(probe, s.api, random),
    rect: cell.rectOf(probe, random),
    test: probe.test === 'on',
    clip: probe.clip === 'on',
    target: 0,
  };
  const states = [final];
  for (const event of events.toReversed()) states.unshift({ ...states[0]!, ...event.undo?.(states[0]!, stage) });

  const first = states[0]!;
  const opening: Held = { ...first, test: !s.api.scissorSwitch || random.next(2) > 0 };
  if (first.viewport === final.viewport) opening.viewport = cell.decoys[0].viewport;
  if (first.rect === final.rect) opening.rect = cell.decoys[0].rect;
  if (first.target !== 0) s.setTarget(first.target, [probe.third, probe.second, probe.last].includes('attach'));
  for (const call of CALLS) slots.make(call, opening);
  if (!isFirstDraw) slots.mark();
  for (const call of shuffled(CALLS, random)) {
    const field = call === 'rasterizer' ? 'test' : call;
    if (opening[field] !== first[field]) slots.make(call, first);
  }

  events.forEach((event, at) => {
    const after = states[at + 1]!;
    if (!event.make(after, stage)) return;
    // In Vulkan a pipeline with dynamic state must be bound first.
    for (const call of s.api.needsState ? CALLS : shuffled(CALLS, random)) {
      if (after === final && isDefault(call, after, stage)) slots.assume(call, after);
      else slots.make(call, after);
    }
  });

  const figure = figureOf(probe, cell, slots.frame());
  const { via, shader } = probe;
  slots.draw(
    probe.size === 'large' ? padded(figure, LARGE_DRAW) : figure,
    final.clip ? Z : BEYOND_THE_NEAR_PLANE,
    probe.index === 'varying',
    {
      via: via === 'plain' ? undefined : via,
      indexStage: shader === 'vertex-index' ? 'vertex' : shader === 'geometry-index' ? 'geometry' : undefined,
      shade: shader === 'position' || shader === 'index' ? shader : undefined,
      depth: shader === 'depth' ? SHADER_DEPTH : undefined,
    },
  );
  return [slots, final];
}

/** Sets the two decoys in turn, and draws every so often. */
function drawControls(s: Script, cell: Cell, random: Random, rounds: number): void {
  const slots = new Slots(s, cell, { slot: 'only', index: 'unwritten', viewport: 'inside' }, random);
  const decoys = cell.decoys.map((decoy): Held => ({ ...decoy, test: true, clip: true, target: 0 }));
  slots.make('rasterizer', decoys[0]!);
  for (let round = 0; round < rounds; round++) {
    slots.make('viewport', decoys[round % 2]!);
    slots.make('rect', decoys[round % 2]!);
    if (round % 15 === 0) slots.mark();
  }
}

function setUp(s: Script, { surface }: Setting, target: Size, probes: Probe[]): void {
  const events = probes.flatMap(({ third, second, last }) => [third, second, last]);
  const grown = (x: number, y: number): Size => ({ width: target.width + x, height: target.height + y });
  const extra = events.includes('target') || events.includes('attach') ? [grown(24, 40), grown(-6, -7)] : [];
  s.targets(
    { ...target, ...(surface === 'level' && { level: 1, layer: 1 }), ...(surface === 'storage' && { storage: true }) },
    ...extra,
  );
  if (surface === 'depth') s.withDepth();
  if (surface === 'multisample') s.multisampled();
  s.keepIndices();
}

export function drawProbes(s: Script, setting: Setting, probes: Probe[], seed: number): void {
  const random = seeded(seed);
  const target = targetOf(setting, s.api.targetSide);
  const cells = cellsOf(target, probes.length + 1);
  setUp(s, setting, target, probes);
  if (setting.stream === 'long') drawControls(s, cells.at(-1)!, random, LONG_STREAM / 2);
  probes.forEach((probe, at) => drawProbe(s, cells[at]!, probe, random));
  drawControls(s, cells.at(-1)!, random, 1);
}

/** One of two scenes that run in turn. Each starts with the same probe, and ends with that probe's state in use. */
export function drawTwin(s: Script, setting: Setting, probe: Probe, seed: number, scene: 1 | 2): void {
  const random = seeded(seed);
  const target = targetOf(setting, s.api.targetSide);
  const cells = cellsOf(target, 3);
  const isResized = scene === 1 && setting.previous === 'same-state-resized';
  setUp(s, setting, isResized ? { ...target, height: target.height + 3 } : target, []);
  const [slots, final] = drawProbe(s, cells[0]!, probe, random, true);
  drawControls(s, cells[scene]!, random, 1);
  for (const call of CALLS) slots.make(call, final);
  slots.mark();
}
