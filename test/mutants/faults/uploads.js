// Dirty flags that are missed, and state that reaches the device at the wrong time.
import { ALL, BUT_METAL, CLEARS, D3D, D3D10_11, edgesOf, intersect, isEmptyRect, mapFields } from '../model/terms.js';
import { PASSES, SLOTTED, SWITCHED } from '../model/terms.js';
import { after, eachKind, fault, forKind, missing, same, skipping, storing } from './fault.js';

export default [
  ...eachKind((kind) => [
    fault(
      `repeated-${kind}-cancel-the-upload`,
      ALL,
      forKind(kind, 'store', (layer, store, list) => {
        const isRepeat = same(list, layer.state[kind]);
        store(list);
        layer.dirty[kind] = !isRepeat;
      }),
    ),
    fault(
      `first-${kind}-between-draws-win`,
      ALL,
      after('flush', ({ state }) => (state.isPending = false)),
      skipping(kind, (_list, _old, { state }) => state.isPending || !(state.isPending = true)),
    ),
    fault(
      `${kind}-update-only-the-first-changed-slot`,
      SLOTTED,
      storing(kind, (list, old) => {
        const first = list.findIndex((entry, slot) => !same(entry, old[slot]));
        return list.length === old.length ? list.map((entry, slot) => (slot === first ? entry : old[slot])) : list;
      }),
    ),
    fault(
      `${kind}-update-only-the-first-changed-run`,
      SLOTTED,
      storing(kind, (list, old) => {
        const changed = list.map((entry, slot) => !same(entry, old[slot]));
        const end = changed.indexOf(false, changed.indexOf(true));
        return list.length === old.length && end > 0 ? [...list.slice(0, end), ...old.slice(end)] : list;
      }),
    ),
    fault(
      `${kind}-arrive-one-draw-late`,
      ALL,
      forKind(kind, 'bound', ({ state }, bound, slot) => (state.late ? state.late[slot] : bound(slot))),
      after('draw', ({ state, device }) => (state.late = device[kind])),
    ),
    fault(
      `${kind}-uploaded-once-in-a-list`,
      ALL,
      forKind(kind, 'upload', ({ state }, upload, list) => {
        if (!state.isUploaded) upload(list);
        state.isUploaded = true;
      }),
    ),
    fault(
      `a-clear-takes-the-dirty-flag-of-${kind}`,
      CLEARS,
      after('clear', ({ dirty }) => (dirty[kind] = false)),
    ),
    fault(
      `restart-leaves-${kind}-uploaded`,
      PASSES,
      missing('restart', (_, given) => given === kind),
    ),
  ]),

  fault(
    'setting-rects-dirties-nothing',
    ALL,
    missing('store', (_, kind) => kind === 'rects'),
  ),
  fault('viewports-do-not-dirty-scissors', [...D3D, 'metal'], missing('storeViewports')),
  fault(
    'viewports-dirty-scissors-only-on-a-new-count',
    D3D,
    missing('storeViewports', ({ state, device }) => state.viewports.length === device.rects.length),
  ),
  fault(
    'viewports-dirty-scissors-only-with-scissoring-off',
    D3D10_11,
    missing('storeViewports', ({ state }) => state.scissorEnable),
  ),
  fault(
    'viewports-dirty-scissors-only-with-scissoring-on',
    D3D10_11,
    missing('storeViewports', ({ state }) => !state.scissorEnable),
  ),
  fault(
    'switching-scissoring-on-dirties-nothing',
    SWITCHED,
    missing('setRasterizer', ({ state }) => state.scissorEnable),
  ),
  fault(
    'switching-scissoring-off-dirties-nothing',
    SWITCHED,
    missing('setRasterizer', ({ state }) => !state.scissorEnable),
  ),
  fault(
    'rects-dropped-while-scissoring-is-off',
    SWITCHED,
    skipping('rects', (_list, _old, { state }) => !state.scissorEnable),
  ),
  fault(
    'count-0-dropped-while-scissoring-is-off',
    D3D10_11,
    skipping('rects', (list, _, { state }) => !state.scissorEnable && list.length === 0),
  ),
  fault(
    'scissor-enable-latched-when-rects-are-set',
    SWITCHED,
    after('store', ({ state }, kind) => kind === 'rects' && (state.latched = state.scissorEnable)),
    {
      isScissoring() {
        return this.state.latched ?? this.state.scissorEnable;
      },
    },
  ),
  ...eachKind((kind) => [
    // Apple does not say whether a draw may have no vertices.
    fault(`draw-of-nothing-takes-the-dirty-flag-of-${kind}`, BUT_METAL, {
      draw(command) {
        if (command.vertices.length === 0) this.dirty[kind] = false;
        else super.draw(command);
      },
    }),
    fault(
      `pipeline-change-takes-the-dirty-flag-of-${kind}`,
      ALL,
      after('setRasterizer', ({ dirty }) => (dirty[kind] = false)),
    ),
  ]),
  fault(
    'scissored-out-draw-takes-the-dirty-flag-of-viewports',
    BUT_METAL,
    forKind(
      'viewports',
      'upload',
      (layer, upload, list) => (layer.isScissoring(0) && layer.state.rects.every(isEmptyRect)) || upload(list),
    ),
  ),
  fault(
    'rects-cut-to-the-viewport-when-set',
    ALL,
    storing('rects', (list, _, layer) =>
      list
        .map((rect, slot) =>
          slot < layer.state.viewports.length
            ? intersect(rect, mapFields(edgesOf(layer.state.viewports[slot]), ['left', 'top'], Math.floor))
            : rect,
        )
        .map((rect) => mapFields(rect, ['right', 'bottom'], Math.ceil)),
    ),
  ),
  fault(
    'rasterizer-filter-outlives-a-restart',
    D3D10_11,
    after('beginScene', (layer) => (layer.lastRasterizer = undefined)),
    {
      setRasterizer(command) {
        if (!same(command, this.lastRasterizer)) super.setRasterizer(command);
        this.lastRasterizer = command;
      },
    },
  ),
  fault(
    'first-rasterizer-between-draws-wins',
    SWITCHED,
    after('flush', ({ state }) => (state.isPending = false)),
    {
      setRasterizer(command) {
        if (!this.state.isPending) super.setRasterizer(command);
        this.state.isPending = true;
      },
    },
  ),
];
