// The calls that set and read the state under test. Every value goes to the driver as the scene gives it.
import type { Readback } from '../../spec/outcome.js';
import { wholeOf } from '../../spec/rect.js';
import type { CommandOf, Rect, Size, Viewport } from '../../spec/scene.js';
import type { Context } from './context.js';
import { drainErrors, filled, floats, GL, integers } from './gl.js';

const boxOf = ({ left, top, right, bottom }: Rect): number[] => [left, top, right - left, bottom - top];
const areaOf = ({ x, y, width, height }: Viewport): number[] => [x, y, width, height];
const rangeOf = ({ minDepth, maxDepth }: Viewport): number[] => [minDepth, maxDepth];

export function setViewport({ gl, dialect }: Context, viewport: Viewport): void {
  gl.Viewport(...areaOf(viewport));
  gl[dialect.calls.depthRange](...rangeOf(viewport));
}

export function setScissor({ gl }: Context, rect: Rect): void {
  gl.Scissor(...boxOf(rect));
}

// Each array has an element to spare, so that an empty one is not a null pointer.

export function setViewports({ gl }: Context, first: number, viewports: Viewport[], indexed = false): void {
  if (indexed) {
    gl.ViewportIndexedf(first, ...areaOf(viewports[0]!));
    gl.DepthRangeIndexed(first, ...rangeOf(viewports[0]!));
  } else {
    gl.ViewportArrayv(first, viewports.length, new Float32Array([...viewports.flatMap(areaOf), 0]));
    gl.DepthRangeArrayv(first, viewports.length, new Float64Array([...viewports.flatMap(rangeOf), 0]));
  }
}

export function setScissors({ gl }: Context, first: number, rects: Rect[], indexed = false): void {
  if (indexed) gl.ScissorIndexed(first, ...boxOf(rects[0]!));
  else gl.ScissorArrayv(first, rects.length, new Int32Array([...rects.flatMap(boxOf), 0]));
}

export function setSwitches(context: Context, scissorEnable = false, depthClip = true): void {
  const { gl } = context;
  (scissorEnable ? gl.Enable : gl.Disable)(GL.SCISSOR_TEST);
  if (context.clampsDepth === depthClip) (depthClip ? gl.Disable : gl.Enable)(GL.DEPTH_CLAMP);
  context.clampsDepth = !depthClip;
}

export function setClipControl(
  { gl, dialect }: Context,
  { origin, depth }: Partial<CommandOf<'setClipControl'>>,
): void {
  gl[dialect.calls.clipControl](
    origin === 'upper-left' ? GL.UPPER_LEFT : GL.LOWER_LEFT,
    depth === 'zero-to-one' ? GL.ZERO_TO_ONE : GL.NEGATIVE_ONE_TO_ONE,
  );
}

/** The state that a context has when it is first made current on a window of this size. */
export function resetState(context: Context, size: Size): void {
  setViewport(context, { x: 0, y: 0, width: size.width, height: size.height, minDepth: 0, maxDepth: 1 });
  setScissor(context, wholeOf(size));
  setSwitches(context);
  if (context.features.includes('clip-control')) setClipControl(context, {});
}

interface Slot {
  area: number[];
  range: number[];
  box: number[];
  enabled: number;
}

function readPlain({ gl, dialect }: Context): Slot {
  return {
    area: (dialect.floatViewports ? floats : integers)(gl, GL.VIEWPORT, 4),
    range: floats(gl, GL.DEPTH_RANGE, 2),
    box: integers(gl, GL.SCISSOR_BOX, 4),
    enabled: gl.IsEnabled(GL.SCISSOR_TEST),
  };
}

function readIndexed({ gl }: Context, slot: number): Slot {
  return {
    area: filled(new Float32Array(4), (values) => gl.GetFloati_v(GL.VIEWPORT, slot, values)),
    range: filled(new Float32Array(2), (values) => gl.GetFloati_v(GL.DEPTH_RANGE, slot, values)),
    box: filled(new Int32Array(4), (values) => gl.GetIntegeri_v(GL.SCISSOR_BOX, slot, values)),
    enabled: gl.IsEnabledi(GL.SCISSOR_TEST, slot),
  };
}

export function readState(context: Context, capacity: number): Readback {
  const [error = 'NO_ERROR'] = drainErrors(context.gl);
  const slots =
    capacity === 1 ? [readPlain(context)] : Array.from({ length: capacity }, (_, slot) => readIndexed(context, slot));
  return {
    viewportCount: capacity,
    viewports: slots.map(({ area: [x = 0, y = 0, width = 0, height = 0], range: [minDepth = 0, maxDepth = 0] }) => ({
      x,
      y,
      width,
      height,
      minDepth,
      maxDepth,
    })),
    rectCount: capacity,
    rects: slots.map(({ box: [left = 0, top = 0, width = 0, height = 0] }) => ({
      left,
      top,
      right: left + width,
      bottom: top + height,
    })),
    scissorEnables: slots.map(({ enabled }) => enabled !== 0),
    error,
  };
}
