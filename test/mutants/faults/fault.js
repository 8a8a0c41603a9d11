// The shorthand that the mutants are written in.
import { variant } from '../model/backend.js';
import { among, edgesOf, FEATURES, fullRect, fullViewport, KINDS, mapFields } from '../model/terms.js';

/** A mutant: the model with `overrides`, which break the documented rules of each of `profiles`. */
export const fault = variant;

/** Marks mutants that only a scene with this feature can expose, and keeps them to the profiles that have it. */
export const needing = (feature, mutants) =>
  mutants.map((mutant) => ({ ...mutant, feature, profiles: among(mutant.profiles, FEATURES[feature]) }));

/** The mutants that `make` gives for each of `values`. */
export const each = (values, make) => values.flatMap((value) => make(value));

/** The mutants that `make` gives for the viewports, and again for the rects. */
export const eachKind = (make) => each(KINDS, make);

export const AXES = [
  { axis: 'x', size: 'width', low: 'left', high: 'right' },
  { axis: 'y', size: 'height', low: 'top', high: 'bottom' },
];

export const FULL = { viewports: fullViewport, rects: fullRect };

export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** Overrides one step for one kind of state. `replacement` gets the layer, the correct step, and its other arguments. */
export function forKind(kind, step, replacement) {
  return {
    [step](given, ...rest) {
      if (given !== kind) return super[step](given, ...rest);
      return replacement(this, (...changed) => super[step](kind, ...changed), ...rest);
    },
  };
}

/** Runs `action` on the layer after each call of a step. */
export function after(step, action) {
  return {
    [step](...given) {
      super[step](...given);
      action(this, ...given);
    },
  };
}

/** Replaces the result of a step by `change(result, layer, ...arguments)`. */
export function altering(step, change) {
  return {
    [step](...given) {
      return change(super[step](...given), this, ...given);
    },
  };
}

function patching(step, patch) {
  return altering(step, (entry, layer, slot) => ({ ...entry, ...patch(entry, layer, slot) }));
}

/** Hands the device each viewport with the fields that `patch(viewport, layer, slot)` returns, if any. */
export const viewportAs = (patch) => patching('viewportFor', patch);

/** Hands the device each rect with the fields that `patch(rect, layer, slot)` returns, if any. */
export const rectAs = (patch) => patching('rectFor', patch);

/** Keeps `change(list, previous, layer)` in place of the list that a valid call gave. */
export const storing = (kind, change) =>
  forKind(kind, 'store', (layer, store, list) => store(change(list, layer.state[kind], layer)));

/** Drops a valid call as redundant when `isRedundant(list, previous, layer)`. */
export const skipping = (kind, isRedundant) =>
  forKind(kind, 'store', (layer, store, list) => isRedundant(list, layer.state[kind], layer) || store(list));

/** Counts the calls of a step within a scene in `layer.calls`, from 1. */
export function counting(step) {
  return {
    beginScene(scene) {
      this.calls = 0;
      super.beginScene(scene);
    },
    [step](...given) {
      this.calls++;
      super[step](...given);
    },
  };
}

/** Replaces the edges of the implicit scissor that `patch(viewport, slot, layer)` returns, if any. */
export const implicitAs = (patch) =>
  altering('implicitScissor', (box, layer, viewport, slot) => ({ ...box, ...patch(viewport, slot, layer) }));

/** Changes the viewport that the transform uses, and leaves the bounds of the drawing right. */
export const transformingAs = (patch) => ({
  transform(vertex, viewport) {
    return super.transform(vertex, { ...viewport, ...patch(viewport, this) });
  },
});

/** Scissors a slot when `decide(correctAnswer, slot, layer)`. */
export const scissoring = (decide) => altering('isScissoring', (on, layer, slot) => decide(on, slot, layer));

/** Runs `action(layer, command, run)` in place of each command that `matches`; `run` executes it, or another. */
export const around = (matches, action) => ({
  execute(command) {
    if (matches(command, this)) action(this, command, (changed = command) => super.execute(changed));
    else super.execute(command);
  },
});

/** Runs `action(layer, command)` after each command that `matches`. */
export const following = (matches, action) =>
  around(matches, (layer, command, run) => {
    run();
    action(layer, command);
  });

/** Executes each command that `matches` with the fields that `patch(command, layer)` returns, if any. */
export const commandAs = (matches, patch) =>
  around(matches, (layer, command, run) => run({ ...command, ...patch(command, layer) }));

export const isOp =
  (...ops) =>
  ({ op }) =>
    ops.includes(op);

/** Drops the invalidations that have this cause, if `when(layer, kind)`. */
export const missing = (missed, when = () => true) => ({
  invalidate(kind, cause) {
    if (cause !== missed || !when(this, kind)) super.invalidate(kind, cause);
  },
});

/** Keeps in `layer.lastDrawn` the slot, viewport and scissor of the scene's last primitive. */
export const rememberingDraws = () => ({
  beginScene(scene) {
    this.lastDrawn = undefined;
    super.beginScene(scene);
  },
  drawPrimitive(primitive, slot) {
    this.lastDrawn = { slot, viewport: this.device.viewports[slot], scissor: this.device.rects[slot] };
    super.drawPrimitive(primitive, slot);
  },
});

/** A box as it would lie if the rows of the target were counted from its other end. */
export const mirrored = (box, { height }) => ({ ...box, top: height - box.bottom, bottom: height - box.top });

/** The whole pixels that a viewport touches. */
export const pixelsOf = (viewport) =>
  mapFields(mapFields(edgesOf(viewport), ['left', 'top'], Math.floor), ['right', 'bottom'], Math.ceil);

export function boundsOf(rects) {
  const [left, top] = ['left', 'top'].map((edge) => Math.min(...rects.map((rect) => rect[edge])));
  const [right, bottom] = ['right', 'bottom'].map((edge) => Math.max(...rects.map((rect) => rect[edge])));
  return { left, top, right, bottom };
}

/** Vulkan has no implicit scissor, so a driver has no cause to work its scissors out again for new viewports. */
export const withSeparateFlags = () =>
  missing(
    'storeViewports',
    ({ profile, state, device }) => profile === 'vulkan' && state.viewports.length === device.rects.length,
  );
