// What becomes of an invalid call: Direct3D skips it whole, and Metal and WebGPU reject the scene.
import { D3D10_11, PASSES, SLOTS, ZERO } from '../model/terms.js';
import { after, altering, each, eachKind, fault, forKind, same } from './fault.js';

/** Keeps `repair(list, old, isValid)` after an invalid call of a valid length. */
const salvaging = (repair) => ({
  invalidCall(kind, list) {
    if (list.length <= SLOTS)
      this.store(
        kind,
        repair(list, this.state[kind], (entry) => this.isValidEntry(kind, entry)),
      );
  },
});

/** Validates only the entries that `pick` returns. */
const checkingOnly = (kind, pick) =>
  forKind(
    kind,
    'isValidCall',
    (layer, isValid, list) => layer.isValidCount(kind, list.length) && (list.length === 0 || isValid(pick(list))),
  );

const PARTS = {
  'slot-0': (list) => list.slice(0, 1),
  'the-last-slot': (list) => list.slice(-1),
  'the-ends': (list) => [list[0], list.at(-1)],
  '15-slots': (list) => list.slice(0, 15),
};

export default [
  ...each(Object.entries(PARTS), ([name, pick]) => [
    fault(`viewports-validated-in-${name}`, D3D10_11, checkingOnly('viewports', pick)),
    fault(`rects-validated-in-${name}`, ['metal'], checkingOnly('rects', pick)),
  ]),
  fault(
    'invalid-call-applied-up-to-the-bad-entry',
    D3D10_11,
    salvaging((list, old, isValid) =>
      Object.assign(
        [...old],
        list.slice(
          0,
          list.findIndex((entry) => !isValid(entry)),
        ),
      ),
    ),
  ),
  fault(
    'invalid-call-skips-only-the-bad-entry',
    D3D10_11,
    salvaging((list, old, isValid) =>
      list.map((entry, slot) => (isValid(entry) ? entry : (old[slot] ?? ZERO.viewports))),
    ),
  ),
  fault(
    'invalid-call-empties-the-bad-entry',
    D3D10_11,
    salvaging((list, _, isValid) => list.map((entry) => (isValid(entry) ? entry : ZERO.viewports))),
  ),
  fault(
    'invalid-call-unbinds-everything',
    D3D10_11,
    salvaging(() => []),
  ),
  fault(
    'invalid-call-still-lowers-the-count',
    D3D10_11,
    salvaging((list, old) => old.slice(0, list.length)),
  ),
  fault(
    'invalid-call-cancels-a-pending-upload',
    D3D10_11,
    after('invalidCall', ({ dirty }, kind) => (dirty[kind] = false)),
  ),
  fault(
    'invalid-call-blocks-later-calls',
    D3D10_11,
    after('invalidCall', ({ state }) => (state.isBroken = true)),
    altering('isValidCall', (valid, { state }) => valid && !state.isBroken),
  ),
  fault(
    'invalid-call-refuses-the-scene',
    D3D10_11,
    after('invalidCall', (layer) => layer.reject('invalid call')),
  ),
  fault(
    'repeated-invalid-call-is-accepted',
    D3D10_11,
    after('invalidCall', ({ state }, _, list) => (state.lastChecked = list)),
    altering('isValidCall', (valid, { state }, _, list) => valid || same(list, state.lastChecked)),
  ),

  ...eachKind((kind) => {
    // Metal's documents forbid the rect, but do not say whether it is checked at the call or at a draw.
    const profiles = kind === 'rects' ? PASSES : ['webgpu'];
    const deferring = () => forKind(kind, 'invalidCall', ({ state }) => (state.error = kind));
    const reporting = (step) => after(step, (layer) => layer.state.error && layer.reject(`invalid ${kind}`));
    return [
      fault(
        `invalid-${kind}-skipped-in-silence`,
        profiles,
        forKind(kind, 'invalidCall', () => {}),
      ),
      fault(`invalid-${kind}-reported-only-at-a-draw`, ['webgpu'], deferring(), reporting('validateDraw')),
      fault(
        `invalid-${kind}-forgiven-by-a-valid-call`,
        ['webgpu'],
        deferring(),
        after('store', ({ state }, given) => given === kind && (state.error = undefined)),
        reporting('validateDraw'),
        altering('endScene', (outcome, layer) => (layer.state.error ? layer.reject(`invalid ${kind}`) : outcome)),
      ),
      fault(
        `invalid-${kind}-forgiven-by-a-restart`,
        profiles,
        deferring(),
        altering('endScene', (outcome, layer) => (layer.state.error ? layer.reject(`invalid ${kind}`) : outcome)),
      ),
    ];
  }),
  fault(
    'rejection-spoils-the-next-scene',
    PASSES,
    altering('render', (outcome, layer) => {
      const earlier = layer.pending;
      layer.pending = outcome.status === 'rejected' ? outcome : undefined;
      return earlier ?? outcome;
    }),
  ),
];
