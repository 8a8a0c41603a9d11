// What is drawn over a picture: hatching on its open pixels, and the outlines of a draw's slots.
import type { Step } from '../../reference/trace.js';
import { edgesOf } from '../../reference/transform.js';
import type { Plane } from '../../spec/picture.js';
import { intersect, isEmpty, wholeOf } from '../../spec/rect.js';
import type { Rect, Scene } from '../../spec/scene.js';
import { groupBy } from '../../harness/support/group.js';
import { svg, type Child } from './dom.js';
import { slotsAt, type SlotState } from './slots.js';

/** A group of wrong pixels that is smaller than this on the screen gets a ring round it. */
const EASILY_MISSED = 20;

export function overlay(plane: Plane, zoom: number, scene: Scene, draw?: Step, wrong?: Rect): SVGElement {
  return svg(
    'svg',
    { viewBox: `0 0 ${plane.width * zoom} ${plane.height * zoom}`, 'aria-hidden': 'true' },
    hatching(plane, zoom),
    draw && outlines(plane, zoom, scene, draw),
    wrong && ring(scaled(wrong, zoom)),
  );
}

function scaled({ left, top, right, bottom }: Rect, zoom: number): Rect {
  return { left: left * zoom, top: top * zoom, right: right * zoom, bottom: bottom * zoom };
}

function hatching({ open, width }: Plane, zoom: number): Child {
  if (!open?.includes(1)) return undefined;
  let runs = '';
  for (let start = open.indexOf(1), end; start >= 0; start = open.indexOf(1, end)) {
    end = start + 1;
    while (open[end] && end % width !== 0) end++;
    const length = (end - start) * zoom;
    runs += `M${(start % width) * zoom} ${Math.floor(start / width) * zoom}h${length}v${zoom}h${-length}z`;
  }
  const tile = { id: 'hatch', width: 4, height: 4, patternUnits: 'userSpaceOnUse', patternTransform: 'rotate(45)' };
  return [
    svg(
      'pattern',
      tile,
      svg('rect', { width: 1.2, height: 4, fill: '#fffd' }),
      svg('rect', { x: 1.2, width: 1.2, height: 4, fill: '#000a' }),
    ),
    svg('path', { class: 'open', d: runs, fill: 'url(#hatch)' }),
  ];
}

interface Outline {
  kind: 'viewport' | 'scissor';
  label: string;
  edges: Rect;
  selected: boolean;
}

/** Slots with equal rectangles share one outline. */
function outlinesOf(
  kind: Outline['kind'],
  slots: SlotState[],
  edgesIn: (slot: SlotState) => Rect | undefined,
): Outline[] {
  return [...groupBy(slots, (slot) => JSON.stringify(edgesIn(slot))).values()].flatMap((equal) => {
    const edges = edgesIn(equal[0]!);
    const label = (kind === 'viewport' ? 'V' : 'S') + numbersOf(equal.map(({ slot }) => slot));
    return edges ? [{ kind, label, edges, selected: equal.some(({ selected }) => selected) }] : [];
  });
}

function outlines(plane: Plane, zoom: number, scene: Scene, draw: Step): Child {
  const slots = slotsAt(scene, draw);
  const all = [
    ...outlinesOf('viewport', slots, ({ viewport }) => viewport && edgesOf(viewport)),
    ...outlinesOf('scissor', slots, ({ rect, tested }) => (tested ? rect : undefined)),
  ];
  // Edges beyond the target stay just out of sight, however far away they are.
  const reach = { left: -4, top: -4, right: plane.width + 4, bottom: plane.height + 4 };
  const labelled: Rect[] = [];

  // The selected slots get the first choice of room for a label, and are drawn on top.
  all.sort((a, b) => Number(b.selected) - Number(a.selected));
  const groups = all.map((outline) => {
    const visible = scaled(intersect(outline.edges, wholeOf(plane)), zoom);
    if (isEmpty(visible)) return undefined;
    const { left, top, right, bottom } = scaled(intersect(outline.edges, reach), zoom);
    const d = `M${left + 0.5} ${top + 0.5}H${right - 0.5}V${bottom - 0.5}H${left + 0.5}z`;
    const place = labelPlace(outline, visible);
    const isFree = place && labelled.every((other) => isEmpty(intersect(place, other)));
    if (isFree) labelled.push(place);
    return svg(
      'g',
      { class: `${outline.kind}${outline.selected ? ' selected' : ''}` },
      svg('path', { class: 'halo', d }),
      svg('path', { class: 'line', d }),
      isFree && svg('text', { x: place.left + 3, y: place.bottom - 3 }, outline.label),
    );
  });
  return groups.reverse();
}

/** A viewport's label goes in its top-left corner and a scissor's in its bottom-right one, if there is room. */
function labelPlace({ kind, label }: Outline, { left, top, right, bottom }: Rect): Rect | undefined {
  const [width, height] = [5.5 * label.length + 6, 13];
  if (right - left < width || bottom - top < height) return undefined;
  return kind === 'viewport'
    ? { left, top, right: left + width, bottom: top + height }
    : { left: right - width, top: bottom - height, right, bottom };
}

/** Such as "3", "0,2" or "0–15". */
function numbersOf(ascending: number[]): string {
  const [first, last] = [ascending[0]!, ascending.at(-1)!];
  return ascending.length > 2 && last - first === ascending.length - 1 ? `${first}–${last}` : ascending.join();
}

function ring({ left, top, right, bottom }: Rect): Child {
  if (Math.max(right - left, bottom - top) >= EASILY_MISSED) return undefined;
  return svg('circle', { class: 'ring', cx: (left + right) / 2, cy: (top + bottom) / 2, r: EASILY_MISSED });
}
