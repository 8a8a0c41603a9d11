// What several of the faults do or ask.
import { edgesOf, fullRect, fullViewport, KINDS } from '../model/terms.js';

export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
export const extent = ({ left, top, right, bottom }) => [right - left, bottom - top];
export const holds = (outer, inner) =>
  outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom;
export const fills = (viewport, surface) => same(edgesOf(viewport), fullRect(surface));
export const mirrored = (rect, height) => ({ ...rect, top: height - rect.bottom, bottom: height - rect.top });
export const shifted = ({ left, top, right, bottom }, x, y) => ({
  left: left + x,
  top: top + y,
  right: right + x,
  bottom: bottom + y,
});
export const union = (list) => ({
  left: Math.min(...list.map(({ left }) => left)),
  top: Math.min(...list.map(({ top }) => top)),
  right: Math.max(...list.map(({ right }) => right)),
  bottom: Math.max(...list.map(({ bottom }) => bottom)),
});
export const isSampled = ({ surface }) => surface.samples.length > 1;

/** Work of the layer's own leaves slot 0 of the device covering the target, and marks nothing stale. */
export function clobber(layer, kinds = KINDS) {
  for (const kind of kinds) {
    const whole = kind === 'rects' ? fullRect(layer.surface) : fullViewport(layer.surface);
    layer.device[kind] = [whole, ...layer.device[kind].slice(1)];
  }
}

/** Runs `work` with these fields in the state, and then puts the old ones back. */
export function withState(layer, fields, work) {
  const { state } = layer;
  const old = Object.fromEntries(Object.keys(fields).map((field) => [field, state[field]]));
  Object.assign(state, fields);
  const result = work();
  Object.assign(state, old);
  return result;
}

/** Runs `work`, and forgets whatever it marked stale. */
export function unnoticed(layer, work) {
  const dirty = { ...layer.dirty };
  work();
  layer.dirty = dirty;
}
