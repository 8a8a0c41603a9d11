// A program written against this release. It uses every exported type, and must go on compiling.
import {
  describeConformance,
  direct3dAdapter,
  parseScene,
  processAdapter,
  referenceAdapter,
  webgpuAdapter,
} from 'viewport-cts';
import type * as Cts from 'viewport-cts';

const color: Cts.Color = [0, 255, 0, 255];
const vertex: Cts.Vertex = [0, 0, 0.5, 1];
const viewport: Cts.Viewport = { x: 0, y: 0, width: 8, height: 4, minDepth: 0, maxDepth: 1 };
const rect: Cts.Rect = { left: 0, top: 0, right: 8, bottom: 4 };
const draw: Cts.Draw = { op: 'draw', color, vertices: [vertex], topology: 'point-list', viewportIndices: [0] };
const commands: Cts.Command[] = [
  { op: 'setViewports', viewports: [viewport] },
  { op: 'setScissorRects', rects: [rect] },
  { op: 'setViewport', viewport },
  { op: 'setScissorRect', rect },
  { op: 'setRasterizer', scissorEnable: true, depthClip: false },
  { op: 'clear', color },
  { op: 'restart' },
  { op: 'setTarget', index: 1 },
  { op: 'readState', capacity: 1 },
  { op: 'executeBundle', commands: [draw] },
];
const profiles: Cts.Profile[] = ['d3d10', 'd3d11', 'd3d12', 'metal', 'webgpu'];
const features: Cts.Feature[] = ['depth', 'targets', 'strips', 'points-lines', 'multisample', 'readback', 'bundles'];
const scene: Cts.Scene = { profile: 'd3d11', target: { width: 8, height: 4, samples: 4 }, features, commands };
const readback: Cts.Readback = { viewportCount: 1, viewports: [viewport], rectCount: 1, rects: [rect] };
const info: Cts.AdapterInfo = { name: 'mine', profiles, features, device: 'a', driver: 'b', subPixelBits: 4 };

const adapter: Cts.Adapter = {
  ...info,
  render: ({ target }): Cts.Outcome => ({
    status: 'rendered',
    color: new Uint8Array(target.width * target.height * 4),
    readbacks: [readback],
  }),
  renderBatch: (scenes) => Promise.resolve(scenes.map(() => ({ status: 'unsupported', message: 'no' }))),
  logTail: () => '',
  close() {},
};
const browser: Cts.WebgpuOptions = { browser: 'firefox', browserPath: 'firefox' };
const factories: Cts.AdapterFactory[] = [webgpuAdapter(browser), direct3dAdapter(), processAdapter('x'), referenceAdapter];
const context: Cts.StartContext = { signal: new AbortController().signal, timeoutSeconds: 1 };
const options: Cts.ConformanceOptions = { patterns: ['d3d11'], baseline: 'known.txt', timeoutSeconds: 1 };

describeConformance(adapter, options);
void factories[0]!(context);
void referenceAdapter().render(parseScene(scene));

export function share({ suite, runs }: Cts.Results, status: Cts.Status): number {
  const results: Cts.CaseResult[] = runs.flatMap((run: Cts.Run) => run.results);
  return results.filter((result) => result.status === status).length / suite.required.d3d11;
}
