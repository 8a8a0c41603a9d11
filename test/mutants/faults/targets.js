// A change of target: Direct3D keeps all state, and Metal and WebGPU begin a new pass.
import { ALL, CLEARS, fullRect, intersect, KEEPS_STATE, PASSES, RESTARTS, SLOTTED_BUT_METAL } from '../model/terms.js';
import { SWITCHED } from '../model/terms.js';
import { cutToOne, defaults, leaking, reset, wholeArray } from './boundary.js';
import { after, altering, AXES, each, eachKind, fault, FULL, needing, same, withSeparateFlags } from './fault.js';

export default needing('targets', [
  ...eachKind((kind) => [
    fault(`setTarget-resets-${kind}`, KEEPS_STATE, after('setTarget', reset(kind))),
    fault(
      `setTarget-gives-full-${kind}`,
      KEEPS_STATE,
      after('setTarget', (layer) => layer.store(kind, [FULL[kind](layer.surface)])),
    ),
    fault(`setTarget-keeps-only-slot-0-of-${kind}`, SLOTTED_BUT_METAL, after('setTarget', cutToOne(kind))),
    fault(`new-pass-keeps-${kind}`, PASSES, leaking('setTarget', wholeArray(kind))),
    fault(
      `default-${kind}-sized-by-the-first-target`,
      PASSES,
      defaults(({ surfaces }) => ({ [kind]: [FULL[kind](surfaces[0])] })),
    ),
    fault(`each-target-has-its-own-${kind}`, ALL, {
      setTarget(command) {
        this.surface.saved = this.state[kind];
        super.setTarget(command);
        if (this.surface.saved) this.store(kind, this.surface.saved);
      },
    }),
    fault(
      `${kind}-flipped-by-the-height-of-an-earlier-target`,
      KEEPS_STATE,
      after('store', (layer, given) => given === kind && (layer.state.flipHeight = layer.surface.height)),
      altering('entryAt', (entry, { state, surface }, given) => {
        const shift = given === kind ? surface.height - (state.flipHeight ?? surface.height) : 0;
        return { ...entry, y: entry.y + shift, top: entry.top + shift, bottom: entry.bottom + shift };
      }),
      after('setTarget', (layer) => layer.invalidate('viewports')),
    ),
  ]),
  fault(
    'setTarget-switches-scissoring-off',
    SWITCHED,
    after('setTarget', (layer) => layer.setRasterizer({})),
  ),
  fault('setTarget-to-the-same-target-keeps-the-pass', PASSES, {
    setTarget(command) {
      if (this.surfaces[command.index] !== this.surface) super.setTarget(command);
    },
  }),
  fault(
    'restart-returns-to-the-first-target',
    RESTARTS,
    after('restart', (layer) => layer.setTarget({ index: 0 })),
  ),
  fault(
    'scissors-cut-to-the-first-target',
    ALL,
    altering('targetBox', (box, { surfaces }) => intersect(box, fullRect(surfaces[0]))),
  ),
  fault(
    'clear-sized-by-the-first-target',
    CLEARS,
    altering('clearBox', (box, { surfaces }) => intersect(box, fullRect(surfaces[0]))),
  ),
  fault('rects-validated-against-the-first-target', PASSES, {
    attachmentSize() {
      return this.surfaces[0];
    },
  }),
  fault('setTarget-to-the-same-target-resets-viewports', KEEPS_STATE, {
    setTarget(command) {
      if (this.surfaces[command.index] === this.surface) this.store('viewports', []);
      super.setTarget(command);
    },
  }),
  fault(
    'scissors-stale-after-a-change-of-target-with-scissoring-off',
    SWITCHED,
    after('setTarget', ({ dirty, state }) => (dirty.rects = dirty.viewports || state.scissorEnable)),
  ),
  ...each(AXES, ({ size }) =>
    fault(
      `change-of-target-noticed-only-by-its-${size}`,
      KEEPS_STATE,
      withSeparateFlags(),
      after('flush', (layer) => (layer.flushedOn = layer.surface)),
      {
        invalidate(kind, cause) {
          if (cause !== 'setTarget' || this.flushedOn?.[size] !== this.surface[size]) super.invalidate(kind, cause);
        },
      },
    ),
  ),
  fault(
    'rect-validation-skipped-for-a-repeat-in-a-new-pass',
    PASSES,
    after('beginScene', (layer) => (layer.lastValid = undefined)),
    altering('isValidRect', (valid, layer, rect) => {
      if (valid) layer.lastValid = rect;
      return same(rect, layer.lastValid);
    }),
  ),
]);
