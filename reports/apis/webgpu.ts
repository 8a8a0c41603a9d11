import { BY_SIZE, viewportFields, type Dialect } from './api.js';

export const webgpu: Dialect = {
  rect: BY_SIZE,
  calls: {
    setViewport: ({ viewport }) => `setViewport(${viewportFields(viewport)})`,
    setScissorRect: ({ rect }) => `setScissorRect(${BY_SIZE.fields(rect)})`,
    setRasterizer: ({ depthClip = true }) => `setPipeline({unclippedDepth: ${!depthClip}})`,
    restart: () => 'end(); beginRenderPass(…)',
    setTarget: ({ index }) => `end(); beginRenderPass(target${index})`,
    draw: ({ vertices }) => `draw(${vertices.length})`,
    executeBundle: () => 'executeBundles([bundle])',
  },
};
