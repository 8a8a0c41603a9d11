// How a layer over a device with one viewport splits draws, and how any layer batches them.
import { ALL, D3D, SLOTTED } from '../model/terms.js';
import { after, altering, counting, each, eachKind, fault, forKind, same } from './fault.js';

/** Rewrites the list of a draw's primitives. */
const assembling = (change) => altering('assemble', change);

/** Gives each primitive the indices of the one that `pick(number, primitives)` names. */
const borrowing = (pick) =>
  assembling((all) => all.map((primitive, at) => ({ ...primitive, indices: all[pick(at, all)].indices })));

const slotOf = (primitive) => primitive.indices?.[0] ?? 0;

export default [
  fault(
    'whole-draw-takes-the-first-index',
    SLOTTED,
    borrowing(() => 0),
  ),
  fault(
    'whole-draw-takes-the-last-index',
    SLOTTED,
    borrowing((_, all) => all.length - 1),
  ),
  fault(
    'index-read-once-for-each-quad',
    SLOTTED,
    borrowing((at) => at & ~1),
  ),
  fault(
    'split-only-if-the-ends-differ',
    SLOTTED,
    borrowing((at, all) => (slotOf(all[0]) === slotOf(all.at(-1)) ? 0 : at)),
  ),
  fault(
    'split-only-when-the-index-rises',
    SLOTTED,
    borrowing((at, all) => (at > 0 && slotOf(all[at]) < slotOf(all[at - 1]) ? at - 1 : at)),
  ),
  fault(
    'split-drops-the-last-run',
    SLOTTED,
    assembling((all) => all.filter((one) => slotOf(one) === slotOf(all[0]) || slotOf(one) !== slotOf(all.at(-1)))),
  ),
  fault(
    'split-draws-each-slot-once',
    SLOTTED,
    assembling((all) =>
      all.filter((one, at) =>
        all
          .slice(
            all.findIndex((other) => slotOf(other) === slotOf(one)),
            at,
          )
          .every((other) => slotOf(other) === slotOf(one)),
      ),
    ),
  ),
  fault(
    'split-stops-at-an-unset-slot',
    D3D,
    assembling((all, layer) => {
      const stop = all.findIndex((one) => layer.slotOf(slotOf(one)) >= layer.state.viewports.length);
      return stop < 0 ? all : all.slice(0, stop);
    }),
  ),
  ...each([16, 256], (most) =>
    fault(
      `split-holds-${most}-runs`,
      SLOTTED,
      assembling((all) => {
        let runs = 0;
        return all.filter((one, at) => (runs += at === 0 || slotOf(one) !== slotOf(all[at - 1]) ? 1 : 0) <= most);
      }),
    ),
  ),
  {
    ...fault(
      'split-reorders-primitives-by-slot',
      SLOTTED,
      assembling((all) => all.toSorted((a, b) => slotOf(a) - slotOf(b))),
    ),
    feature: 'depth',
  },
  ...eachKind((kind) => [
    fault(
      `split-binds-${kind}-once-for-each-draw`,
      SLOTTED,
      after('flush', (layer) => (layer.firstSlot = undefined)),
      forKind(kind, 'bound', (layer, bound, slot) => bound((layer.firstSlot ??= slot))),
    ),
    fault(
      `split-rebinds-${kind}-only-when-the-other-kind-differs`,
      SLOTTED,
      after('flush', (layer) => (layer.held = undefined)),
      forKind(kind, 'bound', (layer, bound, slot) => {
        const other = layer.entryAt(kind === 'rects' ? 'viewports' : 'rects', slot);
        if (!same(other, layer.held?.other)) layer.held = { other, entry: bound(slot) };
        return layer.held.entry;
      }),
    ),
    fault(
      `split-rebinds-${kind}-only-when-the-slot-differs`,
      ALL,
      forKind(kind, 'bound', ({ state }, bound, slot) => {
        if (state.held?.slot !== slot) state.held = { slot, entry: bound(slot) };
        return state.held.entry;
      }),
    ),

    // Batching, and a ring of uploads that is reused before the draws have run.
    fault(`draws-of-one-colour-merged-across-${kind}`, ALL, {
      draw(command) {
        const { state } = this;
        if (!same(command.color, state.batch?.color)) state.batch = { color: command.color };
        super.draw(command);
      },
      bound(given, slot) {
        return given === kind ? (this.state.batch.list ??= this.device[kind])[slot] : super.bound(given, slot);
      },
    }),
    ...each([16, 64, 256, 1024], (size) =>
      fault(
        `ring-of-${size}-${kind}-overflows`,
        ALL,
        counting('flush'),
        forKind(kind, 'upload', (layer, upload, list) => layer.calls <= size && upload(list)),
      ),
    ),
  ]),
];
