// What is drawn over a picture: hatching on its open pixels, and the outlines of a draw's slots.
import type { Step } from '../../reference/trace.js';
import { edgesOf } from '../../reference/transform.js';
import type { Plane } from '../../spec/picture.js';
import { intersect, isEmpty, wholeOf } from '../../spec/rect.js';
import type { Rect, Scene } from '../../spec/scene.js';
import { svg, type Child } from './dom.js';
import { slotsAt } from './slots.js';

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

function outlines(plane: Plane, zoom: number, scene: Scene, draw: Step): Child {
  const { scissorTest, sharedRect } = draw.state;
  const slots = slotsAt(scene, draw);
  // Edges beyond the target stay just out of sight, however far away they are.
  const reach = { left: -4, top: -4, right: plane.width + 4, bottom: plane.height + 4 };

  function outline(kind: 'viewport' | 'scissor', label: string, edges: Rect, selected: boolean): Child {
    const visible = scaled(intersect(edges, wholeOf(plane)), zoom);
    if (isEmpty(visible)) return undefined;
    const { left, top, right, bottom } = scaled(intersect(edges, reach), zoom);
    const d = `M${left + 0.5} ${top + 0.5}H${right - 0.5}V${bottom - 0.5}H${left + 0.5}z`;
    const corner =
      kind === 'viewport'
        ? { x: visible.left + 3, y: visible.top + 10 }
        : { x: visible.right - 3, y: visible.bottom - 4 };
    const hasRoom = visible.right - visible.left >= 20 && visible.bottom - visible.top >= 14;
    return svg(
      'g',
      { class: `${kind}${selected ? ' selected' : ''}` },
      svg('path', { class: 'halo', d }),
      svg('path', { class: 'line', d }),
      hasRoom && svg('text', corner, label),
    );
  }

  return [
    slots.map(
      ({ slot, viewport, selected }) => viewport && outline('viewport', `V${slot}`, edgesOf(viewport), selected),
    ),
    scissorTest &&
      (sharedRect ? slots.slice(0, 1) : slots).map(
        ({ slot, rect, selected }) =>
          rect && outline('scissor', sharedRect ? 'S' : `S${slot}`, rect, selected || sharedRect),
      ),
  ];
}

function ring({ left, top, right, bottom }: Rect): Child {
  if (Math.max(right - left, bottom - top) >= EASILY_MISSED) return undefined;
  return svg('circle', { class: 'ring', cx: (left + right) / 2, cy: (top + bottom) / 2, r: EASILY_MISSED });
}
