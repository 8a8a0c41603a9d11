import { wholeOf } from '../../spec/rect.js';
import type { Rect } from '../../spec/scene.js';
import { BY_SIZE, cArray, named, NESTED, viewportFields, withArray, type Dialect, type Spelling } from './api.js';

const box = (rect: Rect): string => `{${BY_SIZE.fields(rect)}}`;
const nextPass = (info: string): string => `vkCmdEndRendering(cb); vkCmdBeginRendering(cb, ${info})`;
const bind = (state: Parameters<typeof named>[0]): string => `vkCmdBindPipeline(cb, GRAPHICS, ${named(state)})`;

/** What a pipeline says of its viewports, or of its scissors. */
function binding(slots: number | unknown[] | undefined): string {
  if (slots === undefined) return 'dynamic with count';
  return typeof slots === 'number' ? `${slots} dynamic` : `${slots.length} static`;
}

export const vulkan: Dialect = {
  rect: BY_SIZE,
  rowZero: 'top',
  calls: {
    setViewports: ({ viewports }) =>
      withArray(`vkCmdSetViewportWithCount(cb, ${cArray(viewports)})`, viewports, viewportFields),
    setScissorRects: ({ rects }) => withArray(`vkCmdSetScissorWithCount(cb, ${cArray(rects)})`, rects, BY_SIZE.fields),
    setViewportRange: ({ first, viewports }) =>
      withArray(`vkCmdSetViewport(cb, ${first}, ${cArray(viewports)})`, viewports, viewportFields, first),
    setScissorRange: ({ first, rects }) =>
      withArray(`vkCmdSetScissor(cb, ${first}, ${cArray(rects)})`, rects, BY_SIZE.fields, first),
    setRasterizer: ({ depthClip = true }) =>
      bind({ viewports: binding(undefined), scissors: binding(undefined), depthClampEnable: !depthClip && 'VK_TRUE' }),
    bindPipeline: ({ viewports, rects, discard }): Spelling[] => [
      bind({ viewports: binding(viewports), scissors: binding(rects), rasterizerDiscardEnable: discard && 'VK_TRUE' }),
      ...(Array.isArray(viewports) ? [withArray('with pViewports: …', viewports, viewportFields)] : []),
      ...(Array.isArray(rects) ? [withArray('with pScissors: …', rects, BY_SIZE.fields)] : []),
    ],
    clear: (_, { size }) => `vkCmdClearAttachments(cb, 1, &color, 1, ${box(wholeOf(size))})`,
    clearDepth: ({ depth }, { size }) => `vkCmdClearAttachments(cb, 1, {depth: ${depth}}, 1, ${box(wholeOf(size))})`,
    clearRects: ({ rects }) =>
      withArray(`vkCmdClearAttachments(cb, 1, &color, ${cArray(rects)})`, rects, BY_SIZE.fields),
    restart: () => 'vkEndCommandBuffer(cb); vkBeginCommandBuffer(cb = next, …); vkCmdBeginRendering(cb, …)',
    setTarget: ({ index }) => nextPass(`target${index}`),
    beginPass: ({ area, color, depth }) =>
      nextPass(named({ renderArea: area && box(area), loadOp: color ? 'CLEAR' : 'LOAD', 'depth clearValue': depth })),
    draw: ({ vertices: { length }, via }) =>
      ({
        plain: `vkCmdDraw(cb, ${length}, 1, 0, 0)`,
        indexed: `vkCmdDrawIndexed(cb, ${length}, 1, 0, 0, 0)`,
        instanced: `vkCmdDraw(cb, ${length}, 2, 0, 0)`,
        indirect: 'vkCmdDrawIndirect(cb, arguments, 0, 1, 0)',
      })[via ?? 'plain'],
    executeBundle: () => ['vkCmdExecuteCommands(cb, 1, &secondary)', NESTED],
    transfer({ by, rect }, { size }) {
      const call = by === 'blit' ? 'vkCmdBlitImage' : by === 'resolve' ? 'vkCmdResolveImage' : 'vkCmdCopyImage';
      return [
        `vkCmdEndRendering(cb); ${call}(cb, source, …, target, …, 1, ${box(rect ?? wholeOf(size))})`,
        'vkCmdBeginRendering(cb, …)',
      ];
    },
  },
};
