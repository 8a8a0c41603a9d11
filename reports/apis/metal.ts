import { wholeOf } from '../../spec/rect.js';
import { BY_SIZE, named, viewportFields, withArray, type Dialect } from './api.js';

const PRIMITIVES = { list: 'triangle', 'triangle-strip': 'triangleStrip', 'line-list': 'line', 'point-list': 'point' };

const nextPass = (descriptor = '…'): string => `endEncoding(); makeRenderCommandEncoder(${descriptor})`;

export const metal: Dialect = {
  rect: BY_SIZE,
  rowZero: 'top',
  calls: {
    setViewports: ({ viewports }) =>
      withArray(`setViewports(…, count: ${viewports.length})`, viewports, viewportFields),
    setScissorRects: ({ rects }) => withArray(`setScissorRects(…, count: ${rects.length})`, rects, BY_SIZE.fields),
    setViewport: ({ viewport }) => `setViewport({${viewportFields(viewport)}})`,
    setScissorRect: ({ rect }) => `setScissorRect({${BY_SIZE.fields(rect)}})`,
    setRasterizer: ({ depthClip = true }) => `setDepthClipMode(.${depthClip ? 'clip' : 'clamp'})`,
    restart: () => nextPass(),
    setTarget: ({ index }) => nextPass(`target${index}`),
    beginPass: ({ color, depth }) => nextPass(named({ loadAction: color ? '.clear' : '.load', clearDepth: depth })),
    draw({ vertices: { length }, topology, via }) {
      const type = `type: .${PRIMITIVES[topology ?? 'list']}`;
      return {
        plain: `drawPrimitives(${type}, vertexStart: 0, vertexCount: ${length})`,
        indexed: `drawIndexedPrimitives(${type}, indexCount: ${length}, …)`,
        instanced: `drawPrimitives(${type}, vertexStart: 0, vertexCount: ${length}, instanceCount: 2)`,
        indirect: `drawPrimitives(${type}, indirectBuffer: arguments, indirectBufferOffset: 0)`,
      }[via ?? 'plain'];
    },
    transfer({ by, rect }, { size }) {
      const { left, top, right, bottom } = rect ?? wholeOf(size);
      const [level, extent] = [by === 'mipmap' ? 1 : 0, `{${right - left}, ${bottom - top}, 1}`];
      const work =
        by === 'resolve'
          ? [nextPass('{texture: source, resolveTexture: target, storeAction: .multisampleResolve}')]
          : [
              'endEncoding(); makeBlitCommandEncoder()',
              ...(by === 'mipmap' ? ['generateMipmaps(for: source)'] : []),
              `copy(from: source, sourceLevel: ${level}, sourceSize: ${extent}, to: target, destinationOrigin: {${left}, ${top}, 0})`,
            ];
      return [...work, nextPass()];
    },
  },
};
