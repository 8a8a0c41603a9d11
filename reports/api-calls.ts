// A scene as the calls of its own API.
import type { Color, Command, CommandOf, Draw, Rect, Scene, Viewport } from '../spec/scene.js';

export interface Call {
  text: string;
  comment?: string;
  /** The elements of its array, or its vertices. They are made on demand, as a draw may have very many. */
  items?: { count: number; at(index: number): string };
  color?: Color;
  /** For a draw, its number from 1, as messages count them. */
  draw?: number;
  inBundle?: boolean;
}

/** How one API spells each call. */
interface Dialect {
  setViewports(count: number): string;
  setScissorRects(count: number): string;
  setViewport(fields: string): string;
  setScissorRect(fields: string): string;
  rectFields(rect: Rect): string;
  setRasterizer(state: CommandOf<'setRasterizer'>): string;
  restart: string;
  setTarget(index: number): string;
  draw(draw: Draw): string;
  executeBundle?: string;
}

const cBool = (value: boolean): string => (value ? 'TRUE' : 'FALSE');

const DIRECT3D: Dialect = {
  setViewports: (count) => `RSSetViewports(${count}, ${count > 0 ? '…' : 'NULL'})`,
  setScissorRects: (count) => `RSSetScissorRects(${count}, ${count > 0 ? '…' : 'NULL'})`,
  setViewport: (fields) => `RSSetViewports(1, {${fields}})`,
  setScissorRect: (fields) => `RSSetScissorRects(1, {${fields}})`,
  rectFields: ({ left, top, right, bottom }) => [left, top, right, bottom].join(', '),
  setRasterizer: ({ scissorEnable = false, depthClip = true }) =>
    `RSSetState({ScissorEnable: ${cBool(scissorEnable)}, DepthClipEnable: ${cBool(depthClip)}})`,
  restart: 'ClearState()',
  setTarget: (index) => `OMSetRenderTargets(1, &target${index}, …)`,
  draw: ({ vertices }) => `Draw(${vertices.length}, 0)`,
  executeBundle: 'ExecuteBundle(bundle)',
};

const DIRECT3D_12: Dialect = {
  ...DIRECT3D,
  setRasterizer: ({ depthClip = true }) => `SetPipelineState({DepthClipEnable: ${cBool(depthClip)}})`,
  restart: 'Close(); Reset(…)',
  draw: ({ vertices }) => `DrawInstanced(${vertices.length}, 1, 0, 0)`,
};

const originAndSize = ({ left, top, right, bottom }: Rect): string =>
  [left, top, right - left, bottom - top].join(', ');

const METAL_PRIMITIVES = {
  list: 'triangle',
  'triangle-strip': 'triangleStrip',
  'line-list': 'line',
  'point-list': 'point',
};

const METAL: Dialect = {
  setViewports: (count) => `setViewports(…, count: ${count})`,
  setScissorRects: (count) => `setScissorRects(…, count: ${count})`,
  setViewport: (fields) => `setViewport({${fields}})`,
  setScissorRect: (fields) => `setScissorRect({${fields}})`,
  rectFields: originAndSize,
  setRasterizer: ({ depthClip = true }) => `setDepthClipMode(.${depthClip ? 'clip' : 'clamp'})`,
  restart: 'endEncoding(); makeRenderCommandEncoder(…)',
  setTarget: (index) => `endEncoding(); makeRenderCommandEncoder(target${index})`,
  draw: ({ vertices, topology }) =>
    `drawPrimitives(type: .${METAL_PRIMITIVES[topology ?? 'list']}, vertexStart: 0, vertexCount: ${vertices.length})`,
};

const WEBGPU: Dialect = {
  ...METAL,
  setViewport: (fields) => `setViewport(${fields})`,
  setScissorRect: (fields) => `setScissorRect(${fields})`,
  setRasterizer: ({ depthClip = true }) => `setPipeline({unclippedDepth: ${!depthClip}})`,
  restart: 'end(); beginRenderPass(…)',
  setTarget: (index) => `end(); beginRenderPass(target${index})`,
  draw: ({ vertices }) => `draw(${vertices.length})`,
  executeBundle: 'executeBundles([bundle])',
};

const DIALECTS = { d3d10: DIRECT3D, d3d11: DIRECT3D, d3d12: DIRECT3D_12, metal: METAL, webgpu: WEBGPU };
const INDICES_NAMED = 16;

export function apiCalls({ profile, commands }: Scene): Call[] {
  const api = DIALECTS[profile];
  const seen = { draw: 0, clear: 0, readState: 0 };

  function callsOf(command: Command): Call | Call[] {
    switch (command.op) {
      case 'setViewports':
        return { text: api.setViewports(command.viewports.length), items: slots(command.viewports, viewportFields) };
      case 'setScissorRects':
        return {
          text: api.setScissorRects(command.rects.length),
          items: slots(command.rects, (r) => api.rectFields(r)),
        };
      case 'setViewport':
        return { text: api.setViewport(viewportFields(command.viewport)) };
      case 'setScissorRect':
        return { text: api.setScissorRect(api.rectFields(command.rect)) };
      case 'setRasterizer':
        return { text: api.setRasterizer(command) };
      case 'clear':
        return { text: 'ClearRenderTargetView(…)', comment: `clear ${++seen.clear}`, color: command.color };
      case 'restart':
        return { text: api.restart };
      case 'setTarget':
        return { text: api.setTarget(command.index) };
      case 'readState':
        return {
          text: `RSGetViewports(${command.capacity}, …); RSGetScissorRects(${command.capacity}, …)`,
          comment: `readState ${++seen.readState}`,
        };
      case 'executeBundle':
        return [
          { text: api.executeBundle ?? command.op },
          ...command.commands.flatMap(callsOf).map((c) => ({ ...c, inBundle: true })),
        ];
      case 'draw':
        return drawCall(api, command, ++seen.draw);
    }
  }
  return commands.flatMap(callsOf);
}

/** The fields of a rectangle, in the order and the form that the profile's API takes. */
export function rectFields({ profile }: Scene, rect: Rect): string {
  return DIALECTS[profile].rectFields(rect);
}

export function viewportFields({ x, y, width, height, minDepth, maxDepth }: Viewport): string {
  return [x, y, width, height, minDepth, maxDepth].join(', ');
}

function slots<Value>(values: Value[], fields: (value: Value) => string): Call['items'] {
  return { count: values.length, at: (slot) => `[${slot}] {${fields(values[slot]!)}}` };
}

function drawCall(api: Dialect, command: Draw, draw: number): Call {
  const { vertices, viewportIndices, topology, color } = command;
  const indices = [...new Set(viewportIndices)];
  const named = indices.length > INDICES_NAMED ? `${indices.length} indices` : `index ${indices.join(' ')}`;
  return {
    text: api.draw(command),
    comment: [`draw ${draw}`, topology, viewportIndices ? named : 'no index'].filter(Boolean).join(', '),
    items: {
      count: vertices.length,
      at: (vertex) => `(${vertices[vertex]!.join(', ')})${viewportIndices ? ` index ${viewportIndices[vertex]}` : ''}`,
    },
    color,
    draw,
  };
}
