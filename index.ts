// The package's public API.
export { direct3dAdapter, type Direct3DOptions } from './adapters/direct3d/index.js';
export type { NativeOptions } from './adapters/native/options.js';
export { openglAdapter } from './adapters/opengl/index.js';
export { processAdapter } from './adapters/process/index.js';
export { referenceAdapter } from './adapters/reference/index.js';
export { vulkanAdapter } from './adapters/vulkan/index.js';
export { webglAdapter, type WebglOptions } from './adapters/webgl/index.js';
export { webgpuAdapter, type WebgpuOptions } from './adapters/webgpu/index.js';
export { describeConformance, type ConformanceOptions } from './harness/mocha.js';
export type { Adapter, AdapterFactory, AdapterInfo, StartContext } from './spec/adapter.js';
export type { Outcome, Readback } from './spec/outcome.js';
export { parseScene } from './spec/parse-scene.js';
export type { Feature, Profile } from './spec/profiles.js';
export type { CaseResult, Cause, Results, Run, Status } from './spec/results.js';
export type { Color, Command, Draw, Rect, Scene, Vertex, Viewport } from './spec/scene.js';
