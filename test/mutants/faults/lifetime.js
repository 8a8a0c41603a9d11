// Defaults, and state that is lost or leaked at a boundary: a draw, a pipeline, a clear, a restart or a new scene.
import { fillBox } from '../model/surface.js';
import { ALL, CLEARS, D3D, D3D10_11, EVERYWHERE, FREE_CLEARS, fullRect, fullViewport, GL } from '../model/terms.js';
import { intersect, PASSES, RESETS, RESTARTS, SLOTTED, SWITCHED, WITH_DEFAULTS, ZERO } from '../model/terms.js';
import { cutToOne, defaults, leaking, reset, wholeArray } from './boundary.js';
import { after, altering, counting, each, eachKind, fault, FULL, needing, same } from './fault.js';

const BOUNDARIES = { draw: ALL, setRasterizer: ALL, clear: CLEARS };

const defaultTo = (kind, entry) => defaults((layer, state) => ({ [kind]: state[kind].map(() => entry(layer)) }));

export default [
  ...eachKind((kind) => [
    ...each(Object.entries(BOUNDARIES), ([op, profiles]) => [
      fault(`${op}-resets-${kind}`, profiles, after(op, reset(kind))),
      fault(
        `${op}-keeps-only-slot-0-of-${kind}`,
        profiles.filter((profile) => SLOTTED.includes(profile)),
        after(op, cutToOne(kind)),
      ),
    ]),
    fault(`restart-keeps-${kind}`, RESETS, leaking('restart', wholeArray(kind))),
    fault(`new-scene-keeps-${kind}`, WITH_DEFAULTS, leaking('beginScene', wholeArray(kind))),
    fault(
      `restart-resets-only-slot-0-of-${kind}`,
      D3D,
      leaking('restart', (old) => ({ [kind]: [ZERO[kind], ...old[kind].slice(1)] })),
    ),
    fault(
      `restart-keeps-slot-15-of-${kind}`,
      D3D,
      leaking('restart', (old) => ({ [kind]: old[kind].map((entry, slot) => (slot === 15 ? entry : ZERO[kind])) })),
    ),
    fault(
      `restart-keeps-${kind}-that-no-draw-used`,
      RESETS,
      leaking('restart', (old) => old.unused && wholeArray(kind)(old)),
      after('store', ({ state }, given) => (state.unused ||= given === kind)),
      after('flush', ({ state }) => (state.unused = false)),
    ),
    fault(
      `restart-resets-only-the-count-of-${kind}`,
      D3D,
      leaking('restart', (old) => ({ hidden: old[kind] })),
      {
        store(given, list) {
          super.store(
            given,
            given === kind && list.length > 0 ? [...list, ...(this.state.hidden ?? []).slice(list.length)] : list,
          );
        },
      },
    ),
    fault(
      `restart-gives-full-${kind}`,
      D3D,
      leaking('restart', (_old, _new, { surface }) => ({ [kind]: [FULL[kind](surface)] })),
    ),
    fault(
      `restart-gives-empty-${kind}`,
      PASSES,
      leaking('restart', () => ({ [kind]: [ZERO[kind]] })),
    ),
    fault(
      `default-${kind}-cover-the-target`,
      D3D,
      defaults(({ surface }) => ({ [kind]: [FULL[kind](surface)] })),
    ),
    fault(
      `default-${kind}-are-empty`,
      [...PASSES, ...GL],
      defaultTo(kind, () => ZERO[kind]),
    ),
    fault(
      `default-${kind}-transposed`,
      [...PASSES, ...GL],
      defaultTo(kind, ({ surface }) => FULL[kind]({ width: surface.height, height: surface.width })),
    ),
    fault(
      `default-${kind}-sized-by-the-first-scene`,
      [...PASSES, ...GL],
      defaultTo(kind, (layer) => FULL[kind]((layer.firstSurface ??= layer.surface))),
    ),
  ]),

  fault(
    'scissoring-on-by-default',
    SWITCHED,
    defaults(() => ({ scissorEnable: true })),
  ),
  fault(
    'restart-keeps-scissor-enable',
    D3D10_11,
    leaking('restart', ({ scissorEnable }) => ({ scissorEnable })),
  ),
  fault(
    'new-scene-keeps-scissor-enable',
    SWITCHED,
    leaking('beginScene', ({ scissorEnable }) => ({ scissorEnable })),
  ),
  fault(
    'clear-switches-scissoring-off',
    SWITCHED,
    after('clear', (layer) => layer.setRasterizer({ depthClip: layer.state.depthClip })),
  ),
  fault(
    'clear-switches-scissoring-on',
    SWITCHED,
    after('clear', (layer) => layer.setRasterizer({ ...layer.state, scissorEnable: true })),
  ),
  fault('scissoring-off-forgets-the-rects', SWITCHED, {
    setRasterizer(command) {
      if (this.state.scissorEnable && !command.scissorEnable) reset('rects')(this);
      super.setRasterizer(command);
    },
  }),
  fault(
    'restart-keeps-the-rule-that-counts-must-match',
    ['metal'],
    leaking('restart', ({ rectServesAll }) => ({ rectServesAll })),
  ),
  fault(
    'restart-clears-the-target',
    RESTARTS,
    after('restart', ({ surface }) => fillBox(surface, fullRect(surface), [0, 0, 0, 255])),
  ),
  fault(
    'viewport-limits-a-clear',
    CLEARS,
    altering('clearBox', (box, layer) =>
      intersect(box, layer.state.viewports.map(layer.implicitScissor)[0] ?? EVERYWHERE),
    ),
  ),
  fault(
    'uploaded-scissor-limits-a-clear',
    CLEARS,
    after('flush', ({ state }) => (state.hasDrawn = true)),
    altering('clearBox', (box, { state, device }) => (state.hasDrawn && device.rects[0]) || box),
  ),
  fault(
    'clear-needs-a-viewport',
    FREE_CLEARS,
    altering('clearBox', (box, { state }) => (state.viewports.length > 0 ? box : ZERO.rects)),
  ),
  fault(
    'clear-needs-a-rect-when-scissoring',
    FREE_CLEARS,
    altering('clearBox', (box, layer) => (layer.isScissoring(0) && layer.state.rects.length === 0 ? ZERO.rects : box)),
  ),

  ...needing('depth', [
    fault(
      'restart-keeps-depth-clip',
      RESTARTS,
      leaking('restart', ({ depthClip }) => ({ depthClip })),
    ),
    fault(
      'new-scene-keeps-depth-clip',
      ALL,
      leaking('beginScene', ({ depthClip }) => ({ depthClip })),
    ),
    fault(
      'clear-switches-depth-clip-on',
      CLEARS,
      after('clear', ({ state }) => (state.depthClip = true)),
    ),
  ]),
  fault('clear-dropped-before-a-full-viewport-draw', CLEARS, {
    execute(command) {
      const { pending } = this;
      const isCovered = command.op === 'draw' && same(this.state.viewports[0], fullViewport(this.surface));
      this.pending = command.op === 'clear' ? command : undefined;
      if (pending && !isCovered) this.clear(pending);
      if (!this.pending) super.execute(command);
    },
    endScene() {
      this.execute({ op: 'setRasterizer' });
      return super.endScene();
    },
  }),
  fault(
    'render-area-taken-from-the-first-draw',
    ALL,
    after(
      'flush',
      ({ state, device }) =>
        (state.area ??= device.rects.every((rect) => same(rect, device.rects[0]))
          ? (device.rects[0] ?? EVERYWHERE)
          : EVERYWHERE),
    ),
    altering('writableBox', (box, { state }) => intersect(box, state.area)),
  ),
  fault(
    'only-the-first-restart-resets',
    RESETS,
    counting('restart'),
    altering('defaultState', (fresh, { calls, state }) => (calls > 1 ? state : fresh)),
  ),
];
