// Records a scene's commands. It sets no viewport or scissor of its own, and binds a pipeline only where the scene does
// or a draw needs other shaders: a needless bind would make a driver apply state again that it had left stale.
import { wholeOf } from '../../spec/rect.js';
import type { Color, Command, CommandOf, Draw, Rect } from '../../spec/scene.js';
import type { DeviceCommands } from './commands.js';
import { Aspect, BIND_POINT_GRAPHICS, CONTENTS_SECONDARY, INDEX_UINT32, Layout, LoadOp } from './constants.js';
import type { Device } from './device.js';
import type { Geometry } from './geometry.js';
import type { Image } from './images.js';
import { formatsOf, type Pipelines, type PipelineState } from './pipelines.js';
import type { Program } from './shaders.js';
import type { Stage } from './stage.js';
import { chained, struct, type Handle } from './structs.js';
import { toClearValue, toRect2D } from './values.js';

/** After these, another pipeline is bound. */
const REBINDING: readonly Command['op'][] = ['setRasterizer', 'bindPipeline', 'restart', 'executeBundle'];

/** A command buffer, and the pipeline that is bound in it. */
interface Recording {
  buffer: Handle;
  state: PipelineState;
  pipeline?: Handle;
}

/** Gives the first draw that a pipeline which is bound now will serve. */
type NextDraw = () => Draw | undefined;

export class Recorder {
  private readonly vk: DeviceCommands;
  private readonly descriptorSet?: Handle;
  private readonly primaries: Handle[] = [];
  private current!: Recording;
  private target: Image;
  private area: Rect;

  constructor(
    private readonly device: Device,
    private readonly pipelines: Pipelines,
    private readonly stage: Stage,
    private readonly geometry: Geometry,
  ) {
    this.vk = device.vk;
    this.target = stage.targets[0]!;
    this.area = wholeOf(this.target.kind);
    if (this.target.kind.storage) this.descriptorSet = pipelines.setFor(this.target.view);
  }

  /** Returns the primary command buffers, which are yet to be ended. */
  record(commands: Command[]): Handle[] {
    this.startPrimary(nextDrawIn(commands, 0));
    this.recordEach(commands);
    this.endPass();
    return this.primaries;
  }

  private recordEach(commands: Command[]): void {
    commands.forEach((command, at) => this.recordOne(command, nextDrawIn(commands, at + 1)));
  }

  private recordOne(command: Command, next: NextDraw): void {
    const { vk } = this;
    const { buffer, state } = this.current;
    switch (command.op) {
      case 'setViewports':
        return void vk.vkCmdSetViewportWithCount(buffer, command.viewports.length, command.viewports);
      case 'setScissorRects':
        return void vk.vkCmdSetScissorWithCount(buffer, command.rects.length, command.rects.map(toRect2D));
      case 'setViewportRange':
        return void vk.vkCmdSetViewport(buffer, command.first, command.viewports.length, command.viewports);
      case 'setScissorRange':
        return void vk.vkCmdSetScissor(buffer, command.first, command.rects.length, command.rects.map(toRect2D));
      case 'setRasterizer':
        // A driver may skip the bind of a pipeline that is bound already.
        return this.bind({ depthClamp: command.depthClip === false, second: !state.second }, next());
      case 'bindPipeline':
        return this.bind({ ...command, depthClamp: state.depthClamp }, next());
      case 'draw':
        return this.draw(command);
      case 'clear':
        return this.clear(Aspect.color, command.color, [wholeOf(this.target.kind)]);
      case 'clearRects':
        return this.clear(Aspect.color, command.color, command.rects);
      case 'clearDepth':
        return this.clear(Aspect.depth, command.depth, [wholeOf(this.target.kind)]);
      case 'restart':
        this.endPass();
        return this.startPrimary(next);
      case 'setTarget':
        this.endPass();
        this.target = this.stage.targets[command.index]!;
        this.area = wholeOf(this.target.kind);
        return this.beginPass();
      case 'beginPass':
        this.endPass();
        this.area = command.area ?? wholeOf(this.target.kind);
        return this.beginPass(command);
      case 'transfer':
        if (command.by === 'mipmap') break;
        this.endPass();
        this.target.receive(buffer, command.by, this.stage.sources.get(command)!, command.rect);
        return this.beginPass();
      case 'executeBundle':
        return this.executeSecondary(command, next);
    }
    throw new Error(`Vulkan has no call for this ${command.op}`);
  }

  private startPrimary(next: NextDraw): void {
    const buffer = this.device.begin();
    this.primaries.push(buffer);
    this.current = { buffer, state: { depthClamp: false } };
    this.area = wholeOf(this.target.kind);
    this.beginPass();
    this.equip(next);
  }

  /** Binds all that a command buffer whose state is undefined needs, apart from viewports and scissors. */
  private equip(next: NextDraw): void {
    const { vk, geometry, descriptorSet } = this;
    const { buffer, state } = this.current;
    vk.vkCmdBindVertexBuffers(buffer, 0, 1, [geometry.buffer], [0]);
    vk.vkCmdBindIndexBuffer(buffer, geometry.buffer, geometry.indicesAt, INDEX_UINT32);
    if (descriptorSet) {
      vk.vkCmdBindDescriptorSets(buffer, BIND_POINT_GRAPHICS, this.pipelines.layout, 0, 1, [descriptorSet], 0, null);
    }
    this.bind({ depthClamp: state.depthClamp }, next());
  }

  private bind(state: PipelineState, draw?: Draw): void {
    const { buffer } = this.current;
    const pipeline = this.pipelineFor(state, draw);
    this.vk.vkCmdBindPipeline(buffer, BIND_POINT_GRAPHICS, pipeline);
    this.current = { buffer, state, pipeline };
  }

  private pipelineFor(state: PipelineState, draw: Partial<Draw> = {}): Handle {
    const { attachments } = this.stage;
    const program: Program = {
      topology: draw.topology ?? 'triangle-list',
      indexStage: draw.viewportIndices && (draw.indexStage ?? this.device.capabilities.indexStage),
      output: !attachments.color ? 'storage' : draw.depth === undefined ? (draw.shade ?? 'color') : 'depth',
    };
    return this.pipelines.get(attachments, state, program);
  }

  private draw(draw: Draw): void {
    const { vk, geometry } = this;
    const { buffer, state, pipeline } = this.current;
    if (this.pipelineFor(state, draw) !== pipeline) this.bind(state, draw);
    const [count, { first, argumentsAt }] = [draw.vertices.length, geometry.places.get(draw)!];
    if (draw.via === 'indexed') vk.vkCmdDrawIndexed(buffer, count, 1, first, 0, 0);
    else if (draw.via === 'indirect') vk.vkCmdDrawIndirect(buffer, geometry.buffer, argumentsAt, 1, 0);
    else vk.vkCmdDraw(buffer, count, draw.via === 'instanced' ? 2 : 1, first, 0);
    if (this.descriptorSet) {
      // Stores of two draws need a barrier between them, which cannot stand inside a pass.
      this.endPass();
      this.beginPass();
    }
  }

  private clear(aspectMask: number, value: Color | number, rects: Rect[]): void {
    const regions = rects.map((rect) => ({ rect: toRect2D(rect), layerCount: 1 }));
    const attachment = { aspectMask, clearValue: toClearValue(value) };
    this.vk.vkCmdClearAttachments(this.current.buffer, 1, attachment, regions.length, regions);
  }

  private executeSecondary({ commands }: CommandOf<'executeBundle'>, next: NextDraw): void {
    const [primary, { attachments }] = [this.current, this.stage];
    const pass = { ...formatsOf(attachments), rasterizationSamples: attachments.samples };
    const pNext = chained('VkCommandBufferInheritanceRenderingInfo', pass);
    const secondary = this.device.begin(struct('VkCommandBufferInheritanceInfo', { pNext }));
    this.current = { buffer: secondary, state: primary.state };
    this.equip(nextDrawIn(commands, 0));
    this.recordEach(commands);
    this.vk.vkEndCommandBuffer(secondary);

    // A pass holds either commands or secondary command buffers.
    this.current = primary;
    this.endPass();
    this.beginPass({}, CONTENTS_SECONDARY);
    this.vk.vkCmdExecuteCommands(primary.buffer, 1, [secondary]);
    this.endPass();
    this.beginPass();
    this.equip(next);
  }

  private beginPass(clears: { color?: Color; depth?: number } = {}, flags = 0): void {
    const { buffer } = this.current;
    const { target, stage } = this;
    const attach = (image: Image, imageLayout: number, value?: Color | number): object => {
      image.enter(buffer, imageLayout);
      const opening =
        value === undefined ? { loadOp: LoadOp.load } : { loadOp: LoadOp.clear, clearValue: toClearValue(value) };
      return struct('VkRenderingAttachmentInfo', { imageView: image.view, imageLayout, ...opening });
    };
    const { color } = stage.attachments;
    if (!color) target.enter(buffer, Layout.general);
    const info = struct('VkRenderingInfo', {
      flags,
      renderArea: toRect2D(this.area),
      layerCount: 1,
      colorAttachmentCount: Number(color),
      pColorAttachments: color ? attach(target, Layout.color, clears.color) : null,
      pDepthAttachment: stage.depth ? attach(stage.depth, Layout.depth, clears.depth) : null,
    });
    this.vk.vkCmdBeginRendering(buffer, info);
  }

  private endPass(): void {
    this.vk.vkCmdEndRendering(this.current.buffer);
  }
}

function nextDrawIn(commands: Command[], from: number): NextDraw {
  return () => {
    for (let at = from; at < commands.length; at++) {
      const command = commands[at]!;
      if (command.op === 'draw') return command;
      if (REBINDING.includes(command.op)) break;
    }
    return undefined;
  };
}
