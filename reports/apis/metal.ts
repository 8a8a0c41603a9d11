import { BY_SIZE, viewportFields, type Dialect } from './api.js';

const PRIMITIVES = { list: 'triangle', 'triangle-strip': 'triangleStrip', 'line-list': 'line', 'point-list': 'point' };

export const metal: Dialect = {
  rect: BY_SIZE,
  calls: {
    setViewports: ({ viewports }) => `setViewports(…, count: ${viewports.length})`,
    setScissorRects: ({ rects }) => `setScissorRects(…, count: ${rects.length})`,
    setViewport: ({ viewport }) => `setViewport({${viewportFields(viewport)}})`,
    setScissorRect: ({ rect }) => `setScissorRect({${BY_SIZE.fields(rect)}})`,
    setRasterizer: ({ depthClip = true }) => `setDepthClipMode(.${depthClip ? 'clip' : 'clamp'})`,
    restart: () => 'endEncoding(); makeRenderCommandEncoder(…)',
    setTarget: ({ index }) => `endEncoding(); makeRenderCommandEncoder(target${index})`,
    draw: ({ vertices, topology }) =>
      `drawPrimitives(type: .${PRIMITIVES[topology ?? 'list']}, vertexStart: 0, vertexCount: ${vertices.length})`,
  },
};
