// Defaults, and state that is lost or leaked at a boundary: a draw, a pipeline, a clear, a restart or a new scene.
import { fillBox } from '../model/surface.js';
import { ALL, D3D, D3D10_11, EVERYWHERE, fullRect, fullViewport, intersect, PASSES, SLOTTED } from '../model/terms.js';
import { ZERO } from '../model/terms.js';
import { cutToOne, defaults, leaking, reset, wholeArray } from './boundary.js';
import { after, altering, counting, each, eachKind, fault, FULL, needing, same } from './fault.js';

const BOUNDARIES = { draw: ALL, setRasterizer: ALL, clear: D3D };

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
    fault(`restart-keeps-${kind}`, ALL, leaking('restart', wholeArray(kind))),
    fault(`new-scene-keeps-${kind}`, ALL, leaking('beginScene', wholeArray(kind))),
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
      ALL,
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
      PASSES,
      defaults(() => ({ [kind]: [ZERO[kind]] })),
    ),
    fault(
      `default-${kind}-transposed`,
      PASSES,
      defaults(({ surface }) => ({ [kind]: [FULL[kind]({ width: surface.height, height: surface.width })] })),
    ),
    fault(
      `default-${kind}-sized-by-the-first-scene`,
      PASSES,
      defaults((layer) => ({ [kind]: [FULL[kind]((layer.firstSurface ??= layer.surface))] })),
    ),
  ]),

  fault(
    'scissoring-on-by-default',
    D3D10_11,
    defaults(() => ({ scissorEnable: true })),
  ),
  fault(
    'restart-keeps-scissor-enable',
    D3D10_11,
    leaking('restart', ({ scissorEnable }) => ({ scissorEnable })),
  ),
  fault(
    'new-scene-keeps-scissor-enable',
    D3D10_11,
    leaking('beginScene', ({ scissorEnable }) => ({ scissorEnable })),
  ),
  fault(
    'clear-switches-scissoring-off',
    D3D10_11,
    after('clear', (layer) => layer.setRasterizer({ depthClip: layer.state.depthClip })),
  ),
  fault(
    'clear-switches-scissoring-on',
    D3D10_11,
    after('clear', (layer) => layer.setRasterizer({ ...layer.state, scissorEnable: true })),
  ),
  fault('scissoring-off-forgets-the-rects', D3D10_11, {
    setRasterizer(command) {
      if (this.state.scissorEnable && !command.scissorEnable) this.store('rects', []);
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
    ALL,
    after('restart', ({ surface }) => fillBox(surface, fullRect(surface), [0, 0, 0, 255])),
  ),
  fault(
    'viewport-limits-a-clear',
    D3D,
    altering('clearBox', (box, layer) =>
      intersect(box, layer.state.viewports.map(layer.implicitScissor)[0] ?? EVERYWHERE),
    ),
  ),
  fault(
    'uploaded-scissor-limits-a-clear',
    D3D,
    after('flush', ({ state }) => (state.hasDrawn = true)),
    altering('clearBox', (box, { state, device }) => (state.hasDrawn && device.rects[0]) || box),
  ),
  fault(
    'clear-needs-a-viewport',
    D3D,
    altering('clearBox', (box, { state }) => (state.viewports.length > 0 ? box : ZERO.rects)),
  ),
  fault(
    'clear-needs-a-rect-when-scissoring',
    D3D,
    altering('clearBox', (box, layer) => (layer.isScissoring(0) && layer.state.rects.length === 0 ? ZERO.rects : box)),
  ),

  ...needing('depth', [
    fault(
      'restart-keeps-depth-clip',
      ALL,
      leaking('restart', ({ depthClip }) => ({ depthClip })),
    ),
    fault(
      'new-scene-keeps-depth-clip',
      ALL,
      leaking('beginScene', ({ depthClip }) => ({ depthClip })),
    ),
    fault(
      'clear-switches-depth-clip-on',
      D3D,
      after('clear', ({ state }) => (state.depthClip = true)),
    ),
  ]),
  fault('clear-dropped-before-a-full-viewport-draw', D3D, {
    execute(command) {
      const { pending } = this;
      const isCovered = command.op === 'draw' && same(this.state.viewports[0], fullViewport(this.surface));
      this.pending = command.op === 'clear' ? command : undefined;
      if (pending && !isCovered) this.clear(pending);
      if (!this.pending) super.execute(command);
    },
    endScene() {
      this.execute({ op: 'restart' });
      return super.endScene();
    },
  }),
  fault(
    'render-area-taken-from-the-first-draw',
    ALL,
    after('flush', ({ state, device }) => (state.area ??= device.rects.length === 1 ? device.rects[0] : EVERYWHERE)),
    altering('writableBox', (box, { state }) => intersect(box, state.area)),
  ),
  fault(
    'only-the-first-restart-resets',
    ALL,
    counting('restart'),
    altering('defaultState', (fresh, { calls, state }) => (calls > 1 ? state : fresh)),
  ),
];
