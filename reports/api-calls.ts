// A scene as the calls of its own API.
import { hasOp } from '../spec/apis/index.js';
import { targetsOf, type Color, type Command, type Draw, type Scene, type Vertex } from '../spec/scene.js';
import type { Items, Place, Spelling } from './apis/api.js';
import { DIALECTS } from './apis/index.js';

export interface Call {
  text: string;
  comment?: string;
  items?: Items;
  color?: Color;
  /** For a draw, its number from 1, as messages count them. */
  draw?: number;
  /** What a draw's vertices come to, where words say that better. */
  shape?: string;
  /** It is recorded in a bundle or a command list. */
  nested?: boolean;
}

const INDICES_NAMED = 16;

export function apiCalls(scene: Scene): Call[] {
  const { calls } = DIALECTS[scene.profile];
  const targets = targetsOf(scene);
  const place: Place = { scene, size: scene.target };
  const seen = new Map<string, number>();

  function callsOf(command: Command): Call[] {
    const { op } = command;
    const number = (seen.get(op) ?? 0) + 1;
    seen.set(op, number);
    if (command.op === 'setTarget') place.size = targets[command.index] ?? place.size;
    // A results file may hold a scene with an op that its profile lacks.
    const spell = calls[op] as ((command: Command, place: Place) => Spelling | Spelling[]) | undefined;
    const spelled = [spell?.(command, place) ?? op].flat().flatMap((spelling): Call | Call[] => {
      if (typeof spelling !== 'symbol') return typeof spelling === 'string' ? { text: spelling } : spelling;
      const inner = 'commands' in command ? command.commands : [];
      return inner.flatMap(callsOf).map((call) => ({ ...call, nested: true }));
    });
    const color = 'color' in command ? command.color : undefined;
    // Messages name what paints or reads by its op and its number.
    if (color || op === 'readState') Object.assign(spelled[0]!, { comment: `${op} ${number}`, color });
    if (command.op === 'draw')
      Object.assign(spelled[0]!, drawDetails(command, number, hasOp(scene.profile, 'setViewports')));
    return spelled;
  }
  return scene.commands.flatMap(callsOf);
}

function drawDetails(command: Draw, draw: number, hasSlots: boolean): Partial<Call> {
  const { vertices, viewportIndices, topology, indexStage, depth, shade } = command;
  const indices = [...new Set(viewportIndices)];
  const named = indices.length > INDICES_NAMED ? `${indices.length} indices` : `index ${indices.join(' ')}`;
  const notes = [
    `draw ${draw}`,
    topology,
    viewportIndices ? named + (indexStage ? ` from the ${indexStage} shader` : '') : hasSlots && 'no index',
    depth !== undefined && `the pixel shader writes depth ${depth}`,
    shade && `red and green show the ${shade}`,
  ];
  const indexOf = (vertex: number): string => (indices.length > 1 ? ` index ${viewportIndices![vertex]}` : '');
  return {
    comment: notes.filter(Boolean).join(', '),
    items: { count: vertices.length, at: (vertex) => `(${vertices[vertex]!.join(', ')})${indexOf(vertex)}` },
    draw,
    shape:
      !topology && indices.length <= 1 && coversViewport(vertices)
        ? `covers the viewport at z ${vertices[0]![2]}`
        : undefined,
  };
}

/** It is the usual triangle: flat, with a right angle at a corner of clip space and sides twice as long as its own. */
function coversViewport(vertices: Vertex[]): boolean {
  if (vertices.length !== 3) return false;
  const [x, y, z] = vertices[0]!;
  const usual = [
    [x, y, z, 1],
    [-3 * x, y, z, 1],
    [x, -3 * y, z, 1],
  ];
  return Math.abs(x) === 1 && Math.abs(y) === 1 && vertices.join() === usual.join();
}
