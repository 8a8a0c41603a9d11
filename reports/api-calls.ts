// A scene as the calls of its own API.
import type { Color, Command, Draw, Scene } from '../spec/scene.js';
import { viewportFields } from './apis/api.js';
import { DIALECTS } from './apis/index.js';

export interface Call {
  text: string;
  comment?: string;
  /** The elements of its array, with the slot of the `first`, or its vertices. They are made on demand, as a draw may have very many. */
  items?: { count: number; at(index: number): string; first?: number };
  color?: Color;
  /** For a draw, its number from 1, as messages count them. */
  draw?: number;
  /** How many lists of commands it lies within. */
  depth?: number;
}

const INDICES_NAMED = 16;

export function apiCalls({ profile, commands }: Scene): Call[] {
  const { calls, rect } = DIALECTS[profile];
  const seen = { draw: 0, clear: 0, readState: 0 };

  function callsOf(command: Command): Call | Call[] {
    const spell = calls[command.op] as ((command: Command) => string) | undefined;
    const text = spell?.(command) ?? command.op;
    switch (command.op) {
      case 'setViewports':
        return { text, items: slots(command.viewports, viewportFields) };
      case 'setScissorRects':
        return { text, items: slots(command.rects, (each) => rect.fields(each)) };
      case 'clear':
        return { text, comment: `clear ${++seen.clear}`, color: command.color };
      case 'readState':
        return { text, comment: `readState ${++seen.readState}` };
      case 'executeBundle':
        return [{ text }, ...command.commands.flatMap(callsOf).map((call) => ({ ...call, depth: 1 }))];
      case 'draw':
        return drawCall(text, command, ++seen.draw);
      default:
        return { text };
    }
  }
  return commands.flatMap(callsOf);
}

function slots<Value>(values: Value[], fields: (value: Value) => string): Call['items'] {
  return { count: values.length, first: 0, at: (slot) => `{${fields(values[slot]!)}}` };
}

function drawCall(text: string, command: Draw, draw: number): Call {
  const { vertices, viewportIndices, topology, color } = command;
  const indices = [...new Set(viewportIndices)];
  const named = indices.length > INDICES_NAMED ? `${indices.length} indices` : `index ${indices.join(' ')}`;
  return {
    text,
    comment: [`draw ${draw}`, topology, viewportIndices ? named : 'no index'].filter(Boolean).join(', '),
    items: {
      count: vertices.length,
      at: (vertex) => `(${vertices[vertex]!.join(', ')})${viewportIndices ? ` index ${viewportIndices[vertex]}` : ''}`,
    },
    color,
    draw,
  };
}
