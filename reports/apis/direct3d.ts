import { wholeOf } from '../../spec/rect.js';
import type { CommandOf } from '../../spec/scene.js';
import { BY_EDGES, cArray, NESTED, viewportFields, withArray, type Dialect, type Place } from './api.js';

const cBool = (value: boolean): string => (value ? 'TRUE' : 'FALSE');

/** The destination's x, y and z, the source and its box. */
function copyRegion({ rect }: CommandOf<'transfer'>, { size }: Place, sourceArguments: string): string {
  const { left, top, right, bottom } = rect ?? wholeOf(size);
  return `${left}, ${top}, 0, ${sourceArguments}, {0, 0, 0, ${right - left}, ${bottom - top}, 1}`;
}

const RESOLVE = 'ResolveSubresource(target, …, source, 0, DXGI_FORMAT_R8G8B8A8_UNORM)';

const COMMON: Dialect['calls'] = {
  setViewports: ({ viewports }) => withArray(`RSSetViewports(${cArray(viewports)})`, viewports, viewportFields),
  setScissorRects: ({ rects }) => withArray(`RSSetScissorRects(${cArray(rects)})`, rects, BY_EDGES.fields),
  setTarget: ({ index }) => `OMSetRenderTargets(1, &target${index}, …)`,
};

const before12 = (prefix: string): Dialect['calls'] => ({
  ...COMMON,
  setRasterizer: ({ scissorEnable = false, depthClip = true }) =>
    `RSSetState({ScissorEnable: ${cBool(scissorEnable)}, DepthClipEnable: ${cBool(depthClip)}})`,
  clear: () => 'ClearRenderTargetView(target, color)',
  clearDepth: ({ depth }) => `ClearDepthStencilView(depth, ${prefix}_CLEAR_DEPTH, ${depth}, 0)`,
  restart: () => 'ClearState()',
  draw: ({ vertices: { length }, via }) =>
    ({
      plain: `Draw(${length}, 0)`,
      indexed: `DrawIndexed(${length}, 0, 0)`,
      instanced: `DrawInstanced(${length}, 2, 0, 0)`,
      indirect: 'DrawInstancedIndirect(arguments, 0)',
    })[via ?? 'plain'],
  readState: ({ capacity, arrayCounts }) => {
    const count = arrayCounts ? `&(count = ${capacity})` : capacity;
    return `RSGetViewports(${count}, …); RSGetScissorRects(${count}, …)`;
  },
  transfer(command, place) {
    if (command.by === 'resolve') return RESOLVE;
    const isMipmap = command.by === 'mipmap';
    const copy = `CopySubresourceRegion(target, …, ${copyRegion(command, place, `source, ${isMipmap ? 1 : 0}`)})`;
    return isMipmap ? ['GenerateMips(source)', copy] : copy;
  },
});

export const d3d10: Dialect = { rect: BY_EDGES, rowZero: 'top', calls: before12('D3D10') };

export const d3d11: Dialect = {
  ...d3d10,
  calls: {
    ...before12('D3D11'),
    clearRects: ({ rects }) => withArray(`ClearView(target, color, …, ${rects.length})`, rects, BY_EDGES.fields),
    executeCommandList: ({ restore, keep = false }) => [
      'on the deferred context:',
      NESTED,
      `FinishCommandList(${cBool(keep)}, &list); ExecuteCommandList(list, ${cBool(restore)})`,
    ],
  },
};

export const d3d12: Dialect = {
  ...d3d10,
  calls: {
    ...COMMON,
    setRasterizer: ({ depthClip = true }) => `SetPipelineState({DepthClipEnable: ${cBool(depthClip)}})`,
    clear: () => 'ClearRenderTargetView(target, color, 0, NULL)',
    clearRects: ({ rects }) =>
      withArray(`ClearRenderTargetView(target, color, ${cArray(rects)})`, rects, BY_EDGES.fields),
    clearDepth: ({ depth }) => `ClearDepthStencilView(depth, D3D12_CLEAR_FLAG_DEPTH, ${depth}, 0, 0, NULL)`,
    restart: () => 'Close(); Reset(…)',
    draw: ({ vertices: { length }, via }) =>
      ({
        plain: `DrawInstanced(${length}, 1, 0, 0)`,
        indexed: `DrawIndexedInstanced(${length}, 1, 0, 0, 0)`,
        instanced: `DrawInstanced(${length}, 2, 0, 0)`,
        indirect: 'ExecuteIndirect(signature, 1, arguments, 0, NULL, 0)',
      })[via ?? 'plain'],
    executeBundle: () => ['ExecuteBundle(bundle)', NESTED],
    transfer: (command, place) =>
      command.by === 'resolve' ? RESOLVE : `CopyTextureRegion(target, ${copyRegion(command, place, 'source')})`,
  },
};
