// Random valid scenes that stay within documented behaviour.
import fc from 'fast-check';
import { traceScene } from '../../reference/trace.js';
import type { AdapterInfo } from '../../spec/adapter.js';
import { hasOp, VOCABULARIES } from '../../spec/apis/index.js';
import { featuresOf } from '../../spec/features.js';
import { limitsOf } from '../../spec/limits.js';
import { SLOT_COUNT, type Profile } from '../../spec/profiles.js';
import {
  hasFeature,
  type Command,
  type Draw,
  type Rect,
  type Scene,
  type Size,
  type Vertex,
  type Viewport,
} from '../../spec/scene.js';
import { colorNumber } from '../../suites/kit/palette.js';
import { FUZZ_SPACES } from './apis/index.js';

const between = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });
const eighths = (min: number, max: number): fc.Arbitrary<number> => between(min * 8, max * 8).map((count) => count / 8);
/** Shrinks towards the usual value. */
const mostly = <Value>(usual: fc.Arbitrary<Value>, rare: fc.Arbitrary<Value>): fc.Arbitrary<Value> =>
  fc.oneof({ withCrossShrink: true }, { arbitrary: usual, weight: 4 }, { arbitrary: rare, weight: 1 });

/** Every size of target is at least this, so that a range inside it is valid before the size is known. */
const MIN_TARGET: Size = { width: 40, height: 28 };

/** A start and a length along one axis: inside the smallest target, or anywhere near it. */
function span(size: number, anywhere: boolean): fc.Arbitrary<[number, number]> {
  const inside = fc
    .tuple(between(0, size / 2), between(0, size - 1))
    .map(([from, less]): [number, number] => [from, Math.max(1, size - from - (less >> 1))]);
  return anywhere ? mostly(inside, fc.tuple(between(-24, size + 30), between(0, 2 * size))) : inside;
}

function viewports(profile: Profile): fc.Arbitrary<Viewport> {
  const {
    fractionalViewports,
    viewportsAnywhere: anywhere,
    reversedDepth,
    flippedViewports,
    negativeSizes,
  } = FUZZ_SPACES[profile];
  const fraction = fractionalViewports ? mostly(fc.constant(0), mostly(fc.constant(0), eighths(0, 1))) : fc.constant(0);
  const upright = fc
    .tuple(
      span(MIN_TARGET.width, anywhere),
      span(MIN_TARGET.height, anywhere),
      fc.array(fraction, { minLength: 4, maxLength: 4 }),
      eighths(0, 1),
      eighths(0, 1),
    )
    .map(([[x, width], [y, height], [dx, dy, dWidth, dHeight], near, short]) => {
      const depths = [near, 1 - short];
      const [minDepth, maxDepth] = (reversedDepth ? depths : depths.sort()) as [number, number];
      return { x: x + dx!, y: y + dy!, width: width + dWidth!, height: height + dHeight!, minDepth, maxDepth };
    });
  const flipped = upright.map((viewport) => ({
    ...viewport,
    y: viewport.y + viewport.height,
    height: -viewport.height,
  }));
  if (flippedViewports) return mostly(upright, flipped);
  return negativeSizes ? mostly(upright, mostly(upright, flipped)) : upright;
}

function rects(profile: Profile): fc.Arbitrary<Rect> {
  const { rectsAnywhere: anywhere, rectsFromZero, negativeSizes } = FUZZ_SPACES[profile];
  const start = (edge: number): number => (rectsFromZero ? Math.abs(edge) : edge);
  const upright = fc
    .tuple(span(MIN_TARGET.width, anywhere), span(MIN_TARGET.height, anywhere))
    .map(([[x, width], [y, height]]) => ({
      left: start(x),
      top: start(y),
      right: start(x) + width,
      bottom: start(y) + height,
    }));
  const inverted = upright.map((rect) => ({ ...rect, left: rect.right, right: rect.left }));
  return negativeSizes ? mostly(upright, mostly(upright, inverted)) : upright;
}

function triangles(nearZ: number): fc.Arbitrary<Vertex[]> {
  const corner = fc.tuple(
    eighths(-2, 2),
    eighths(-2, 2),
    mostly(fc.constant(0), eighths(-1, 1)),
    mostly(fc.constant(1), fc.constantFrom(2, 0.5)),
  );
  const covering = fc.constant<[number, number, number, number][]>([
    [-1, 1, 0, 1],
    [4, 1, 0, 1],
    [-1, -4, 0, 1],
  ]);
  return fc
    .tuple(
      fc.oneof({ withCrossShrink: true }, covering, fc.tuple(corner, corner, corner)),
      mostly(eighths(0, 1), eighths(-1, 2)),
    )
    .map(([corners, z]) => corners.map(([x, y, dz, w]) => [x * w, y * w, (nearZ + (z + dz) * (1 - nearZ)) * w, w]));
}

function draws(profile: Profile, slots: number): fc.Arbitrary<Draw> {
  const { indices, nearZ = 0 } = FUZZ_SPACES[profile];
  const index =
    indices === 'any'
      ? mostly(
          between(0, 3),
          fc.oneof(
            between(0, 20),
            between(0, 2 ** 31 - 1).map((half) => half * 2 + 1),
          ),
        )
      : between(0, 2);
  const triangle = fc.tuple(
    triangles(nearZ),
    index,
    indices === 'any' ? mostly(fc.constant(undefined), index) : fc.constant(undefined),
  );
  return fc.tuple(fc.array(triangle, { minLength: 1, maxLength: 3 }), fc.boolean()).map(([parts, indexed]) => {
    const draw: Draw = { op: 'draw', color: colorNumber(0), vertices: parts.flatMap(([vertices]) => vertices) };
    if (indexed && indices !== 'none' && slots > 1)
      draw.viewportIndices = parts.flatMap(([, first, others = first]) => [first, others, others]);
    return draw;
  });
}

/** Calls that set both arrays to the same length, which is what some APIs need of a draw. */
function bothArrays(profile: Profile, slots: number): fc.Arbitrary<Command[]> {
  const singular = !hasOp(profile, 'setViewports');
  const places = fc.array(fc.tuple(viewports(profile), rects(profile)), {
    minLength: 1,
    maxLength: singular ? 1 : Math.min(5, slots),
  });
  return places.map((pairs): Command[] =>
    singular
      ? [
          { op: 'setViewport', viewport: pairs[0]![0] },
          { op: 'setScissorRect', rect: pairs[0]![1] },
        ]
      : [
          { op: 'setViewports', viewports: pairs.map(([viewport]) => viewport) },
          { op: 'setScissorRects', rects: pairs.map(([, rect]) => rect) },
        ],
  );
}

function stateCalls(profile: Profile, slots: number): fc.Arbitrary<Command> {
  const arrayOf = <Item>(item: fc.Arbitrary<Item>): fc.Arbitrary<Item[]> =>
    mostly(fc.array(item, { maxLength: Math.min(4, slots) }), fc.array(item, { maxLength: slots, size: 'max' }));
  const calls: Partial<Record<Command['op'], fc.Arbitrary<Command>>> = {
    setRasterizer: fc
      .tuple(fc.boolean(), fc.boolean())
      .map(([scissorEnable, off]) => ({ op: 'setRasterizer', scissorEnable, depthClip: !off })),
    setViewports: arrayOf(viewports(profile)).map((list) => ({ op: 'setViewports', viewports: list })),
    setScissorRects: arrayOf(rects(profile)).map((list) => ({ op: 'setScissorRects', rects: list })),
    setViewport: viewports(profile)
      .map((viewport): Command => ({ op: 'setViewport', viewport }))
      .filter((command) => !VOCABULARIES[profile].misfit?.(command)),
    setScissorRect: rects(profile).map((rect) => ({ op: 'setScissorRect', rect })),
  };
  const common = Object.entries(calls).flatMap(([op, call]) => (hasOp(profile, op as Command['op']) ? [call] : []));
  const wipes = fc.constantFrom(
    ...([{ op: 'restart' }, { op: 'clear', color: colorNumber(0) }] as Command[]).filter(({ op }) =>
      hasOp(profile, op),
    ),
  );
  return mostly(fc.oneof(...common), wipes);
}

/** Scenes that a backend with these features and limits can be sent. */
export function scenes(
  profile: Profile,
  { features = [], limits }: Pick<AdapterInfo, 'features' | 'limits'>,
): fc.Arbitrary<Scene> {
  const slots = VOCABULARIES[profile].leastLimits
    ? Math.min(limitsOf(profile, limits).viewports, SLOT_COUNT)
    : SLOT_COUNT;
  const withDepth = featuresOf({ op: 'setRasterizer', depthClip: false }, profile).filter((one) =>
    features.includes(one),
  );
  const alone = (command: fc.Arbitrary<Command>): fc.Arbitrary<Command[]> => command.map((one) => [one]);
  const step = fc.oneof(
    { arbitrary: alone(draws(profile, slots)), weight: 4 },
    { arbitrary: alone(stateCalls(profile, slots)), weight: 4 },
    { arbitrary: bothArrays(profile, slots), weight: 1 },
  );
  return fc
    .tuple(
      bothArrays(profile, slots),
      draws(profile, slots),
      fc.array(step, { maxLength: 14, size: 'max' }),
      draws(profile, slots),
      between(0, 24),
      between(0, 11),
      fc.boolean(),
    )
    .map(([start, first, steps, last, wider, taller, depth]) => {
      const target = { width: MIN_TARGET.width + wider, height: MIN_TARGET.height + taller };
      return assemble(
        { profile, target, features: depth && features.includes('depth') ? withDepth : [], commands: [] },
        [...start, first, ...steps.flat(), last],
      );
    });
}

/** Whether the API accepts the scene, and the documents define its result. */
function isDefined(scene: Scene): boolean {
  const { refusal, undocumented } = traceScene(scene);
  return !refusal && undocumented.length === 0;
}

/** Gives each draw and clear its own colour, and leaves out each command that would leave defined behaviour. */
function assemble(scene: Scene, commands: Command[]): Scene {
  let colors = 0;
  for (const command of commands) {
    if ('color' in command) scene.commands.push({ ...command, color: colorNumber(colors++) });
    else if (
      command.op === 'setRasterizer' &&
      featuresOf(command, scene.profile).some((one) => !hasFeature(scene, one))
    )
      scene.commands.push({ ...command, depthClip: true });
    else scene.commands.push(command);
    if (isDefined(scene)) continue;
    const refused = scene.commands.pop()!;
    if (refused.op !== 'draw' || (!refused.viewportIndices && !FUZZ_SPACES[scene.profile].needsIndex)) continue;
    // Most such draws are undefined only for their index, and slot 0 is always there.
    scene.commands.push({ ...refused, viewportIndices: refused.vertices.map(() => 0) });
    if (!isDefined(scene)) scene.commands.pop();
  }
  return scene;
}
