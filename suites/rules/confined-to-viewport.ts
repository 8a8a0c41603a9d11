import type { Vertex } from '../../spec/scene.js';
import { areaOf, EDGES, NOTHING, OTHER_ROOM, test, vertexAt, viewport, WHOLE_RECT, Z } from '../kit/index.js';

/** Its sizes are powers of two, so that positions on its edges are exact. */
const VIEW = viewport(8, 6, 32, 16);
const AREA = areaOf(VIEW);
const TOPOLOGIES = ['line-list', 'point-list'] as const;

/** Two vertices that lie along an edge, this many pixels outside it. */
function beside(edge: (typeof EDGES)[number], outside: number): Vertex[] {
  const at = AREA[edge] + (edge === 'left' || edge === 'top' ? -outside : outside);
  return [10.5, 19.5].map((along) =>
    edge === 'left' || edge === 'right' ? vertexAt(VIEW, at, along) : vertexAt(VIEW, along, at),
  );
}

export default [
  test(
    'beside-an-edge',
    { params: { topology: TOPOLOGIES, edge: EDGES, outside: [0, 0.25], scissor: ['on', 'off'] } },
    (s, { topology, edge, outside, scissor }) => {
      s.begin({ ...OTHER_ROOM, rect: WHOLE_RECT }, scissor);
      s.drawIn({ ...OTHER_ROOM, rect: WHOLE_RECT });
      s.viewport(VIEW);
      s.draw({ topology, vertices: beside(edge, outside) }, NOTHING);
      // What lies exactly on the edge may light the pixels inside it.
      if (outside === 0) s.leaveOpen(AREA);
    },
  ),

  test('empty-viewport', { params: { topology: TOPOLOGIES, side: ['width', 'height'] } }, (s, { topology, side }) => {
    s.begin({ ...OTHER_ROOM, rect: WHOLE_RECT }, 'off');
    s.drawIn({ ...OTHER_ROOM, rect: WHOLE_RECT });
    s.viewport({ ...VIEW, [side]: 0 });
    const vertices: Vertex[] = [
      [-0.75, -0.75, Z, 1],
      [0.75, 0.75, Z, 1],
    ];
    s.draw({ topology, vertices }, NOTHING);
  }),
];
