// Ways to lose or leak state at a boundary.
import { altering } from './fault.js';

export const defaults = (patch) => altering('defaultState', (state, layer) => ({ ...state, ...patch(layer, state) }));

/** Carries the fields that `pick(oldState, newState)` returns over a reset with this cause. */
export const leaking = (boundary, pick) => ({
  resetState(cause) {
    const old = this.state;
    super.resetState(cause);
    if (old && cause === boundary) Object.assign(this.state, pick(old, this.state, this));
  },
});

export const wholeArray = (kind) => (old) => ({
  [kind]: old[kind],
  ...(kind === 'rects' && { rectServesAll: old.rectServesAll }),
});

export const reset = (kind) => (layer) => layer.store(kind, layer.defaultState()[kind]);
export const cutToOne = (kind) => (layer) => layer.store(kind, layer.state[kind].slice(0, 1));
