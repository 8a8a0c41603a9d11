// Written by `npm run build` from the files in rules/.
import type { Test } from './kit/test.js';
import arraysLeaveTheRest from './rules/arrays-leave-the-rest.js';
import atomicSet from './rules/atomic-set.js';
import bundleInheritance from './rules/bundle-inheritance.js';
import bundleSetDropped from './rules/bundle-set-dropped.js';
import callOrder from './rules/call-order.js';
import clampedToLimits from './rules/clamped-to-limits.js';
import clearIgnoresState from './rules/clear-ignores-state.js';
import clearRects from './rules/clear-rects.js';
import clipControl from './rules/clip-control.js';
import combinedRules from './rules/combined-rules.js';
import commandListAftermath from './rules/command-list-aftermath.js';
import commandListIsolation from './rules/command-list-isolation.js';
import confinedToViewport from './rules/confined-to-viewport.js';
import countCorners from './rules/count-corners.js';
import countMatching from './rules/count-matching.js';
import countedSet from './rules/counted-set.js';
import defaultFirstSlot from './rules/default-first-slot.js';
import defaultState from './rules/default-state.js';
import depthClamp from './rules/depth-clamp.js';
import depthClearIgnoresState from './rules/depth-clear-ignores-state.js';
import depthClip from './rules/depth-clip.js';
import depthRange from './rules/depth-range.js';
import deviceLimits from './rules/device-limits.js';
import drawKinds from './rules/draw-kinds.js';
import dynamicState from './rules/dynamic-state.js';
import emptyScissor from './rules/empty-scissor.js';
import emptyViewport from './rules/empty-viewport.js';
import enableForEachSlot from './rules/enable-for-each-slot.js';
import errorsChangeNothing from './rules/errors-change-nothing.js';
import fillRule from './rules/fill-rule.js';
import flippedViewport from './rules/flipped-viewport.js';
import fractionalViewport from './rules/fractional-viewport.js';
import freshTexture from './rules/fresh-texture.js';
import hugeScissor from './rules/huge-scissor.js';
import implicitScissor from './rules/implicit-scissor.js';
import indexOutOfRange from './rules/index-out-of-range.js';
import indexStage from './rules/index-stage.js';
import invalidViewportSkipped from './rules/invalid-viewport-skipped.js';
import invertedScissor from './rules/inverted-scissor.js';
import leadingVertex from './rules/leading-vertex.js';
import multisample from './rules/multisample.js';
import negativeHeight from './rules/negative-height.js';
import negativeScissor from './rules/negative-scissor.js';
import noAttachment from './rules/no-attachment.js';
import openingClear from './rules/opening-clear.js';
import orderedDepthRange from './rules/ordered-depth-range.js';
import oversizeScissor from './rules/oversize-scissor.js';
import pointsLines from './rules/points-lines.js';
import rangedSet from './rules/ranged-set.js';
import rasterizerDiscard from './rules/rasterizer-discard.js';
import readbackCounts from './rules/readback-counts.js';
import renderArea from './rules/render-area.js';
import restartResets from './rules/restart-resets.js';
import reversedDepth from './rules/reversed-depth.js';
import scissorEnable from './rules/scissor-enable.js';
import scissorTest from './rules/scissor-test.js';
import scissorValidation from './rules/scissor-validation.js';
import scissoredBlit from './rules/scissored-blit.js';
import scissoredClear from './rules/scissored-clear.js';
import secondaryState from './rules/secondary-state.js';
import shadedIndex from './rules/shaded-index.js';
import shadedPosition from './rules/shaded-position.js';
import shaderDepth from './rules/shader-depth.js';
import singleSlot from './rules/single-slot.js';
import singularSetsEverySlot from './rules/singular-sets-every-slot.js';
import slotSelection from './rules/slot-selection.js';
import stateChanges from './rules/state-changes.js';
import stateOutlivesAttachment from './rules/state-outlives-attachment.js';
import statePersists from './rules/state-persists.js';
import stateReadback from './rules/state-readback.js';
import staticState from './rules/static-state.js';
import strips from './rules/strips.js';
import subPixelPrecision from './rules/sub-pixel-precision.js';
import subresourceTarget from './rules/subresource-target.js';
import targetChange from './rules/target-change.js';
import tooManyScissors from './rules/too-many-scissors.js';
import tooManyViewports from './rules/too-many-viewports.js';
import transferIgnoresState from './rules/transfer-ignores-state.js';
import unsetSlotsDisabled from './rules/unset-slots-disabled.js';
import viewportBounds from './rules/viewport-bounds.js';
import viewportClip from './rules/viewport-clip.js';
import viewportOffTarget from './rules/viewport-off-target.js';
import viewportTransform from './rules/viewport-transform.js';
import viewportValidation from './rules/viewport-validation.js';

export const SUITES = new Map<string, Test[]>([
  ['arrays-leave-the-rest', arraysLeaveTheRest],
  ['atomic-set', atomicSet],
  ['bundle-inheritance', bundleInheritance],
  ['bundle-set-dropped', bundleSetDropped],
  ['call-order', callOrder],
  ['clamped-to-limits', clampedToLimits],
  ['clear-ignores-state', clearIgnoresState],
  ['clear-rects', clearRects],
  ['clip-control', clipControl],
  ['combined-rules', combinedRules],
  ['command-list-aftermath', commandListAftermath],
  ['command-list-isolation', commandListIsolation],
  ['confined-to-viewport', confinedToViewport],
  ['count-corners', countCorners],
  ['count-matching', countMatching],
  ['counted-set', countedSet],
  ['default-first-slot', defaultFirstSlot],
  ['default-state', defaultState],
  ['depth-clamp', depthClamp],
  ['depth-clear-ignores-state', depthClearIgnoresState],
  ['depth-clip', depthClip],
  ['depth-range', depthRange],
  ['device-limits', deviceLimits],
  ['draw-kinds', drawKinds],
  ['dynamic-state', dynamicState],
  ['empty-scissor', emptyScissor],
  ['empty-viewport', emptyViewport],
  ['enable-for-each-slot', enableForEachSlot],
  ['errors-change-nothing', errorsChangeNothing],
  ['fill-rule', fillRule],
  ['flipped-viewport', flippedViewport],
  ['fractional-viewport', fractionalViewport],
  ['fresh-texture', freshTexture],
  ['huge-scissor', hugeScissor],
  ['implicit-scissor', implicitScissor],
  ['index-out-of-range', indexOutOfRange],
  ['index-stage', indexStage],
  ['invalid-viewport-skipped', invalidViewportSkipped],
  ['inverted-scissor', invertedScissor],
  ['leading-vertex', leadingVertex],
  ['multisample', multisample],
  ['negative-height', negativeHeight],
  ['negative-scissor', negativeScissor],
  ['no-attachment', noAttachment],
  ['opening-clear', openingClear],
  ['ordered-depth-range', orderedDepthRange],
  ['oversize-scissor', oversizeScissor],
  ['points-lines', pointsLines],
  ['ranged-set', rangedSet],
  ['rasterizer-discard', rasterizerDiscard],
  ['readback-counts', readbackCounts],
  ['render-area', renderArea],
  ['restart-resets', restartResets],
  ['reversed-depth', reversedDepth],
  ['scissor-enable', scissorEnable],
  ['scissor-test', scissorTest],
  ['scissor-validation', scissorValidation],
  ['scissored-blit', scissoredBlit],
  ['scissored-clear', scissoredClear],
  ['secondary-state', secondaryState],
  ['shaded-index', shadedIndex],
  ['shaded-position', shadedPosition],
  ['shader-depth', shaderDepth],
  ['single-slot', singleSlot],
  ['singular-sets-every-slot', singularSetsEverySlot],
  ['slot-selection', slotSelection],
  ['state-changes', stateChanges],
  ['state-outlives-attachment', stateOutlivesAttachment],
  ['state-persists', statePersists],
  ['state-readback', stateReadback],
  ['static-state', staticState],
  ['strips', strips],
  ['sub-pixel-precision', subPixelPrecision],
  ['subresource-target', subresourceTarget],
  ['target-change', targetChange],
  ['too-many-scissors', tooManyScissors],
  ['too-many-viewports', tooManyViewports],
  ['transfer-ignores-state', transferIgnoresState],
  ['unset-slots-disabled', unsetSlotsDisabled],
  ['viewport-bounds', viewportBounds],
  ['viewport-clip', viewportClip],
  ['viewport-off-target', viewportOffTarget],
  ['viewport-transform', viewportTransform],
  ['viewport-validation', viewportValidation],
]);
