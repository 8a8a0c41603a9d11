// Work between passes: copies and resolves into a target.
import type { Color, Size } from '../../../spec/scene.js';
import { COLOR_FORMAT, DEPTH_FORMAT } from './pipelines.js';
import type { Transfer } from './plan.js';
import type { Attachments, Resources, Surface } from './resources.js';

function emptyPass(encoder: GPUCommandEncoder, { view }: Surface, clear?: Color, resolveTarget?: GPUTextureView): void {
  const clearValue = clear?.map((byte) => byte / 255);
  const loadOp = clear ? 'clear' : 'load';
  encoder.beginRenderPass({ colorAttachments: [{ view, resolveTarget, loadOp, clearValue, storeOp: 'store' }] }).end();
}

/** Fills the source of the scene's nth transfer, ahead of its first pass. Returns the transfer itself. */
export function prepareTransfer(
  encoder: GPUCommandEncoder,
  transfer: Transfer,
  nth: number,
  target: Surface,
  { depth }: Attachments,
  resources: Resources,
): () => void {
  const size: Size = { width: target.width, height: target.height };
  if (transfer.by === 'fresh') {
    const to = transfer.depth ? depth! : target;
    return () => {
      const from = resources.freshSurface(size, transfer.depth ? DEPTH_FORMAT : COLOR_FORMAT);
      encoder.copyTextureToTexture(from.place(), to.place(), size);
    };
  }
  const source = resources.surface(`${transfer.by} ${nth}`, size, COLOR_FORMAT, transfer.by === 'resolve' ? 4 : 1);
  emptyPass(encoder, source, transfer.color);
  if (transfer.by === 'resolve') return () => emptyPass(encoder, source, undefined, target.view);
  return () => {
    for (const { left, top, right, bottom } of transfer.rects ?? [
      { left: 0, top: 0, right: size.width, bottom: size.height },
    ]) {
      encoder.copyTextureToTexture(source.place(), target.place(left, top), [right - left, bottom - top]);
    }
  };
}
