// What the adapter tells a real driver. Pixels cannot show a needless bind, which would hide a driver's stale state.
import { expect } from 'chai';
import { HostBuffer } from '../../dist/adapters/vulkan/buffer.js';
import { BufferUsage } from '../../dist/adapters/vulkan/constants.js';
import { Device } from '../../dist/adapters/vulkan/device.js';
import { uploadGeometry } from '../../dist/adapters/vulkan/geometry.js';
import { ImagePool } from '../../dist/adapters/vulkan/images.js';
import { openInstance } from '../../dist/adapters/vulkan/instance.js';
import { Pipelines } from '../../dist/adapters/vulkan/pipelines.js';
import { Recorder } from '../../dist/adapters/vulkan/recorder.js';
import { prepareStage } from '../../dist/adapters/vulkan/stage.js';
import { DRAW, RECT, sceneOf, SET, useSwiftShader, VIEWPORT } from './support.js';

const STRIP = { ...DRAW, topology: 'triangle-strip' };
const STATIC = { op: 'bindPipeline', viewports: [VIEWPORT], rects: [RECT] };

describe("the Vulkan adapter's calls", () => {
  const swiftShader = useSwiftShader();
  let instance, device, pipelines, pool, vertices, calls;

  before(() => {
    instance = openInstance({ library: swiftShader.driver });
    device = new Device(instance);
    [pipelines, pool] = [new Pipelines(device), new ImagePool(device)];
    vertices = new HostBuffer(device, BufferUsage.vertex | BufferUsage.index);
    for (const [name, call] of Object.entries(device.vk).filter(([name]) => name.startsWith('vkCmd'))) {
      device.vk[name] = (...args) => (calls.push({ name: name.slice('vkCmd'.length), args }), call(...args));
    }
  });
  after(() => {
    pool?.release(0);
    for (const part of [vertices, pipelines, device, instance]) part?.close();
  });

  /** The calls from the first bind of a pipeline to the end of the last pass. Pipelines are numbered as they appear. */
  function record(...commands) {
    const scene = sceneOf(commands);
    calls = [];
    const stage = prepareStage(scene, pool, device.begin());
    new Recorder(device, pipelines, stage, uploadGeometry(scene, vertices)).record(commands);
    device.freeCommandBuffers();
    pool.release();
    const bound = [...new Set(calls.filter(({ name }) => name === 'BindPipeline').map(({ args }) => args[2]))];
    const names = calls.map(({ name, args }) => (name === 'BindPipeline' ? `Bind${bound.indexOf(args[2])}` : name));
    return names.slice(names.indexOf('Bind0'), -1).join(' ');
  }

  it('has nothing between two draws but what the scene sets', () => {
    expect(
      record(...SET, STRIP, { ...STRIP, color: [9, 9, 9, 9] }, SET[1], { op: 'clear', color: [1, 1, 1, 1] }, STRIP),
    ).to.equal('Bind0 SetViewportWithCount SetScissorWithCount Draw Draw SetScissorWithCount ClearAttachments Draw');
  });

  it('sets and binds nothing again in a later pass', () => {
    expect(
      record(STATIC, DRAW, { op: 'transfer', by: 'copy', color: [1, 1, 1, 1] }, DRAW).replaceAll(
        'PipelineBarrier ',
        '',
      ),
    ).to.equal('Bind0 Bind1 Draw EndRendering CopyImage BeginRendering Draw');
  });

  it('binds another pipeline for each setRasterizer, and the same one for the same bindPipeline', () => {
    expect(record({ op: 'setRasterizer' }, { op: 'setRasterizer' }, STATIC, STATIC)).to.equal(
      'Bind0 Bind1 Bind0 Bind2 Bind2',
    );
  });

  it('binds a twin only when a later draw needs other shaders', () => {
    expect(record(STATIC, STRIP, STRIP, DRAW)).to.equal('Bind0 Bind1 Draw Draw Bind2 Draw');
  });
});
