// One scene with a sample of every rule, each in a cell of its own. The rules' own cases nearly all draw in slot 0 of a
// fresh 64x48 target, and a layer may take another path anywhere else.
import { hasOp } from '../../spec/apis/index.js';
import type { Size } from '../../spec/scene.js';
import type { Idiom } from './apis/api.js';
import { EMPTY_PLACE, KINDS, type Place } from './places.js';
import { toSlots, type Geometry, type Script } from './script.js';
import { areaOf, band, box, boxAt, ELL, FULL, rect, together, viewport, withW, withZ, type Shape } from './shapes.js';
import { range } from './test.js';

/** The circumstances in which all the samples are drawn. */
export interface Setting {
  target: Size;
  /** The slot that the samples take and the length of the arrays. With none: the singular calls, and no index. */
  slots?: [slot: number, count: number];
  /** One rectangle more than there are viewports, where the API allows that. */
  extraRect?: boolean;
  scissorEnable: boolean;
  depth: 'none' | 'clip' | 'clamp';
  /** A profile that has only one of the two does that one. */
  after?: 'restart' | 'clear';
  /** A feature with which every sample is drawn. */
  within?: 'multisample' | 'subresources' | 'targets' | 'bundles' | 'deferred';
  /** The vertices' values of w, in turn. */
  ws?: number[];
}

const CELL = 12;
/** Every other slot points here, so that a draw that goes astray shows. */
const SPARE_CELL = 1;
const exactFractions = (api: Idiom): boolean => api.exactRaster && api.fractionalViewports;
const rectsAnywhere = (api: Idiom): boolean => api.lowestRectEdge < 0;
const viewportsAnywhere = (api: Idiom): boolean => api.viewportBound !== undefined;

/** In a cell's own pixels. The scissor cuts the viewport's left and bottom. */
const PLAIN: Place = { viewport: viewport(2, 2, 8, 8, 0.25, 0.75), rect: rect(3, 1, 11, 9) };
const ROOMY = rect(0, 0, CELL, CELL);
const ODD = viewport(1, 2, 9, 7);
const SHIFTED = viewport(1.75, 1.25, 8.5, 8.5, 0.25, 0.75);

interface Sample extends Partial<Place> {
  vertices?: Shape['vertices'];
  /** Whether the API documents it. */
  when?: (api: Idiom) => boolean;
}

/** The first lies in the target's top-left corner. */
const SAMPLES: Sample[] = [
  { viewport: viewport(-4, -6, 14, 16, 0.25, 0.75), rect: rect(1, 1, 9, 9), when: viewportsAnywhere },
  {},
  { viewport: ODD, rect: rect(0, 3, 9, 12), vertices: boxAt(ODD, rect(1.75, 3.75, 9.75, 7.75)) },
  { viewport: viewport(5, 4, 1, 1), vertices: FULL.vertices },
  { viewport: SHIFTED, rect: ROOMY, vertices: boxAt(SHIFTED, rect(3.625, 3.625, 8.375, 8.375)), when: exactFractions },
  { viewport: viewport(1.25, 1.25, 8.5, 8.5, 0.25, 0.75), rect: rect(2, 2, 8, 12), when: exactFractions },
  { viewport: viewport(4, 2, 6, 0, 0.25, 0.75), when: viewportsAnywhere },
  { rect: EMPTY_PLACE.rect, when: (api) => api.emptyRects },
  { rect: rect(5, 1, 5, 9), when: (api) => api.emptyRects },
  { rect: rect(-200, 3, 7, 65536), when: rectsAnywhere },
  { rect: rect(4, -200, 65536, 8), when: rectsAnywhere },
  { rect: ROOMY, vertices: box(3 / 16, 3 / 16, 13 / 16, 11 / 16).vertices, when: (api) => api.exactRaster },
  together(...[-0.5, 1, 1.5, 0].map((z, at) => withZ(box(0, at / 4, 1, (at + 1) / 4), z))),
  withZ(box(0, 0, 1, 1), (x) => x + 0.5),
  { viewport: viewport(2, 2, 8, 8, 0.375, 0.375) },
  { viewport: viewport(2, 2, 8, 8, 0.75, 0.25), when: (api) => api.reversedDepth },
  together(withW(band(0, 2), -1), band(1, 2)),
  { rect: rect(4, 3, 4096, 4096), when: (api) => api.oversizeRects && !rectsAnywhere(api) },
];

function moved({ viewport: view, rect: cut }: Place, x: number, y: number): Place {
  return {
    viewport: { ...view, x: view.x + x, y: view.y + y },
    rect: cut === EMPTY_PLACE.rect ? cut : rect(cut.left + x, cut.top + y, cut.right + x, cut.bottom + y),
  };
}

export function drawSampler(s: Script, setting: Setting): void {
  const { target, within } = setting;
  if (within === 'targets') {
    s.targets({ width: target.height, height: target.width }, target);
    s.setTarget(1);
  } else s.targets(within === 'subresources' ? { ...target, level: 2, layer: 1 } : target);
  if (within === 'multisample') s.multisampled();
  if (within === 'deferred') s.commandList({ restore: false }, () => drawSamples(s, setting));
  else drawSamples(s, setting);
}

function drawSamples(s: Script, setting: Setting): void {
  const { target, slots, extraRect, scissorEnable, depth, after, within, ws = [1] } = setting;
  const [slot, count] = slots && s.api.slots > 1 ? slots : [0, 1];
  const columns = Math.floor(target.width / CELL);
  const inCell = (cell: number, place = PLAIN): Place =>
    moved(place, (cell % columns) * CELL, Math.floor(cell / columns) * CELL);
  const cells = range(0, columns * Math.floor(target.height / CELL)).filter((cell) => cell !== SPARE_CELL);
  const inNextCell = (place = PLAIN): Place => inCell(cells.shift()!, place);

  const spare = inCell(SPARE_CELL, { viewport: viewport(1, 1, 10, 10), rect: rect(0, 2, 10, 12) });
  const arrayWith = (place: Place, at = slot): Place[] => range(0, count).map((each) => (each === at ? place : spare));
  let last = PLAIN;
  const set = (place: Place): void => {
    last = place;
    if (!extraRect || !s.api.freeCounts) return s.begin(slots ? arrayWith(place) : place, 'off');
    s.set('viewport', arrayWith(place));
    s.set('scissor', [...arrayWith(place), spare]);
  };
  const draw = (geometry: Geometry): void => {
    const call = (): void => s.draw(withW(geometry, ...ws), 'ask the reference');
    if (within !== 'bundles') return call();
    // Where a draw needs state, a bundle inherits none.
    s.bundle(() => {
      if (s.api.needsState) set(last);
      call();
    });
  };
  const show = (shape: Geometry = ELL): void => draw(slots ? toSlots([slot], shape) : shape);

  if (depth !== 'none') s.withDepth();
  if (after) {
    s.begin(spare);
    draw(ELL);
    if (hasOp(s.profile, 'restart') && (after === 'restart' || !hasOp(s.profile, 'clear'))) s.restart();
    else s.clear();
  }
  s.rasterizer({ scissorEnable, depthClip: depth !== 'clamp' });

  for (const { when, vertices = ELL.vertices, ...place } of SAMPLES) {
    if (when && !when(s.api)) continue;
    set(inNextCell({ ...PLAIN, ...place }));
    show({ vertices });
  }

  // A viewport of the whole target, with stripes inside and beyond each depth plane.
  const small = inNextCell();
  const whole = { ...small.viewport, x: 0, y: 0, width: target.width, height: target.height };
  set({ viewport: whole, rect: small.rect });
  const { left, top, right } = areaOf(small.viewport);
  const stripe = (at: number): Shape => ({
    ...FULL,
    vertices: boxAt(whole, rect(left, top + 2 * at, right, top + 2 * at + 2)),
  });
  show(together(...[0.5, -0.5, 1.5].map((z, at) => withZ(stripe(at), z))));

  // A viewport across the target's bottom-right corner.
  if (viewportsAnywhere(s.api)) {
    const across = { viewport: viewport(2, 4, 16, 12, 0.25, 0.75), rect: rect(3, 5, CELL, CELL) };
    set(moved(across, target.width - CELL, target.height - CELL));
    show();
  }
  if (!s.api.freeCounts) return;

  // A slot that a shorter call drops, and then calls that are skipped.
  for (const kind of KINDS) {
    const places = arrayWith(inNextCell());
    s.set('both', places);
    show(band(0, 2));
    s.set(kind, places.slice(0, slot));
    show();
  }
  if (s.api.skipsInvalid) {
    set(inNextCell());
    if (s.api.skipsOutOfBounds) s.set('viewport', arrayWith({ ...spare, viewport: viewport(32760, 0, 8, 8) }));
    s.set('viewport', arrayWith({ ...spare, viewport: { ...spare.viewport, minDepth: 1, maxDepth: 0 } }));
    s.viewports(range(0, 17).map(() => spare.viewport));
    show();
  }
  if (!slots) return;

  // The leading vertex, and an index out of range.
  set(inNextCell());
  draw({ vertices: FULL.vertices, viewportIndices: [slot, slot ^ 1, slot ^ 1] });
  s.set('both', arrayWith(inNextCell(), 0));
  draw(toSlots([17], ELL));
}
