// What a bundle inherits, and what it leaves behind.
import { after, eachKind, fault, FULL, needing } from './fault.js';

/** A Vulkan secondary command buffer inherits nothing. Its faults are in vulkan.js. */
const BUNDLED = ['d3d12', 'webgpu'];

/** Runs each bundle with `change(layer)` in place of one array. */
const bundleSees = (kind, change) => ({
  executeBundle(command) {
    const outer = this.state[kind];
    this.store(kind, change(this));
    super.executeBundle(command);
    this.store(kind, outer);
  },
});

export default needing(
  'bundles',
  eachKind((kind) => [
    fault(
      `bundle-starts-with-default-${kind}`,
      BUNDLED,
      bundleSees(kind, (layer) => layer.defaultState()[kind]),
    ),
    fault(
      `bundle-inherits-only-slot-0-of-${kind}`,
      ['d3d12'],
      bundleSees(kind, ({ state }) => state[kind].slice(0, 1)),
    ),
    fault(
      `bundle-gives-unset-${kind}-the-target`,
      ['d3d12'],
      bundleSees(kind, ({ state, surface }) => (state[kind].length > 0 ? state[kind] : [FULL[kind](surface)])),
    ),
    fault(
      `bundles-keep-the-${kind}-of-the-first`,
      BUNDLED,
      bundleSees(kind, ({ state }) => (state.baked ??= state[kind])),
    ),
    fault(
      `bundle-misses-pending-${kind}`,
      BUNDLED,
      after('flush', ({ state }) => (state.drawnWith = state[kind])),
      bundleSees(kind, ({ state }) => state.drawnWith ?? state[kind]),
    ),
    fault(
      `bundle-resets-${kind}`,
      BUNDLED,
      after('executeBundle', (layer) => layer.store(kind, layer.defaultState()[kind])),
    ),
  ]),
);
