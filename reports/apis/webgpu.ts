import { wholeOf } from '../../spec/rect.js';
import { BY_SIZE, named, NESTED, viewportFields, type Dialect } from './api.js';

const nextPass = (descriptor = '…'): string => `end(); beginRenderPass(${descriptor})`;
const betweenPasses = (call: string): string[] => [`end(); ${call}`, 'beginRenderPass(…)'];

export const webgpu: Dialect = {
  rect: BY_SIZE,
  rowZero: 'top',
  calls: {
    setViewport: ({ viewport }) => `setViewport(${viewportFields(viewport)})`,
    setScissorRect: ({ rect }) => `setScissorRect(${BY_SIZE.fields(rect)})`,
    setRasterizer: ({ depthClip = true }) => `setPipeline({unclippedDepth: ${!depthClip}})`,
    restart: () => nextPass(),
    setTarget: ({ index }) => nextPass(`target${index}`),
    beginPass: ({ color, depth }) => nextPass(named({ loadOp: color ? "'clear'" : "'load'", depthClearValue: depth })),
    draw: ({ vertices: { length }, via }) =>
      ({
        plain: `draw(${length})`,
        indexed: `drawIndexed(${length})`,
        instanced: `draw(${length}, 2)`,
        indirect: 'drawIndirect(arguments, 0)',
      })[via ?? 'plain'],
    executeBundle: () => ['executeBundles([bundle])', NESTED],
    transfer({ by, rect }, { size }) {
      if (by === 'resolve') return [nextPass('{view: source, resolveTarget: target}'), nextPass()];
      const { left, top, right, bottom } = rect ?? wholeOf(size);
      return betweenPasses(
        `copyTextureToTexture(source, {texture: target, origin: [${left}, ${top}]}, [${right - left}, ${bottom - top}])`,
      );
    },
    copyFresh: ({ aspect }, { size }) =>
      betweenPasses(`copyTextureToTexture(createTexture(…), ${aspect ?? 'target'}, [${size.width}, ${size.height}])`),
  },
};
