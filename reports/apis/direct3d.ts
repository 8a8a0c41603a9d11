import { BY_EDGES, type Dialect } from './api.js';

const cBool = (value: boolean): string => (value ? 'TRUE' : 'FALSE');
const array = ({ length }: unknown[]): string => `${length}, ${length > 0 ? '…' : 'NULL'}`;

const COMMON: Dialect['calls'] = {
  setViewports: ({ viewports }) => `RSSetViewports(${array(viewports)})`,
  setScissorRects: ({ rects }) => `RSSetScissorRects(${array(rects)})`,
  clear: () => 'ClearRenderTargetView(…)',
  setTarget: ({ index }) => `OMSetRenderTargets(1, &target${index}, …)`,
};

export const d3d10: Dialect = {
  rect: BY_EDGES,
  calls: {
    ...COMMON,
    setRasterizer: ({ scissorEnable = false, depthClip = true }) =>
      `RSSetState({ScissorEnable: ${cBool(scissorEnable)}, DepthClipEnable: ${cBool(depthClip)}})`,
    restart: () => 'ClearState()',
    draw: ({ vertices }) => `Draw(${vertices.length}, 0)`,
    readState: ({ capacity }) => `RSGetViewports(${capacity}, …); RSGetScissorRects(${capacity}, …)`,
  },
};

export const d3d11: Dialect = d3d10;

export const d3d12: Dialect = {
  rect: BY_EDGES,
  calls: {
    ...COMMON,
    setRasterizer: ({ depthClip = true }) => `SetPipelineState({DepthClipEnable: ${cBool(depthClip)}})`,
    restart: () => 'Close(); Reset(…)',
    draw: ({ vertices }) => `DrawInstanced(${vertices.length}, 1, 0, 0)`,
    executeBundle: () => 'ExecuteBundle(bundle)',
  },
};
