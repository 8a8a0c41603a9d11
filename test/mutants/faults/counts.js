// Metal's rule that the counts match, and its singular calls.
import { D3D, SLOTS } from '../model/terms.js';
import { after, altering, counting, each, fault, same } from './fault.js';

const matching = (decide) =>
  altering('countsMatch', (match, { state }) => decide(match, state.viewports.length, state.rects.length, state));

export default [
  fault('counts-never-compared', ['metal'], { countsMatch: () => true }),
  fault(
    'fewer-rects-accepted',
    ['metal'],
    matching((match, viewports, rects) => match || rects < viewports),
  ),
  fault(
    'more-rects-accepted',
    ['metal'],
    matching((match, viewports, rects) => match || rects > viewports),
  ),
  fault(
    'counts-not-compared-with-one-viewport',
    ['metal'],
    matching((match, viewports) => match || viewports === 1),
  ),
  fault(
    'counts-not-compared-with-16-viewports',
    ['metal'],
    matching((match, viewports) => match || viewports === SLOTS),
  ),
  fault(
    'singular-rect-must-match-the-count',
    ['metal'],
    after('setScissorRect', ({ state }) => (state.isSingular = true)),
    matching((match, viewports, rects, state) => (state.isSingular ? viewports === rects : match)),
  ),
  fault(
    'counts-compared-at-the-first-draw-only',
    ['metal'],
    after('flush', ({ state }) => (state.hasDrawn = true)),
    matching((match, _viewports, _rects, state) => match || state.hasDrawn),
  ),
  fault(
    'counts-compared-only-after-new-rects',
    ['metal'],
    after('setScissorRects', ({ state }) => (state.isChecked = false)),
    after('flush', ({ state }) => (state.isChecked = true)),
    matching((match, _viewports, _rects, state) => match || state.isChecked),
  ),
  fault(
    'counts-compared-only-after-new-viewports',
    ['metal'],
    altering('countsMatch', (match, { dirty }) => match || !dirty.viewports),
  ),
  fault('counts-compared-only-with-an-index', ['metal'], {
    validateDraw(command) {
      if (command.viewportIndices) super.validateDraw(command);
    },
  }),
  ...each(['setViewports', 'setScissorRects'], (op) =>
    fault(
      `counts-compared-at-${op}`,
      ['metal'],
      after(op, (layer) => layer.validateDraw({})),
    ),
  ),
  fault(
    'counts-compared-at-the-end-of-the-scene',
    ['metal'],
    altering('endScene', (outcome, layer) => (layer.countsMatch() ? outcome : layer.reject('counts'))),
  ),
  fault(
    'unequal-counts-refused',
    D3D,
    after('validateDraw', (layer) => layer.isScissoring(0) && !layer.countsMatch() && layer.reject('counts')),
  ),

  fault('singular-viewport-keeps-the-other-slots', ['metal'], {
    setViewport({ viewport }) {
      this.setArray('viewports', this.state.viewports.with(0, viewport));
    },
  }),
  fault('singular-rect-keeps-the-other-slots', ['metal'], {
    setScissorRect({ rect }) {
      this.setArray('rects', this.state.rects.with(0, rect));
    },
  }),
  fault(
    'singular-rect-serves-only-slot-0',
    ['metal'],
    altering('isScissoring', (_, { state }, slot) => slot === 0 || !state.rectServesAll),
  ),
  fault(
    'singular-rect-serves-the-slots-bound-then',
    ['metal'],
    after('setScissorRect', ({ state }) => (state.served = state.viewports.length)),
    altering('isScissoring', (_, { state }, slot) => !state.rectServesAll || slot < (state.served ?? SLOTS)),
  ),
  fault(
    'singular-rect-outranks-a-later-array',
    ['metal'],
    after('setScissorRect', ({ state }) => (state.isSingular = true)),
    after('setScissorRects', ({ state }) => (state.rectServesAll = state.isSingular)),
  ),
  fault('singular-rect-filtered-against-slot-0', ['metal'], {
    setScissorRect(command) {
      if (!same(command.rect, this.state.rects[0])) super.setScissorRect(command);
    },
  }),
  fault(
    'singular-viewport-escapes-the-count-rule',
    ['metal'],
    after('setViewport', ({ state }) => (state.isSingular = true)),
    after('setViewports', ({ state }) => (state.isSingular = false)),
    matching((match, _viewports, _rects, state) => match || state.isSingular),
  ),
  fault(
    'counts-compared-only-in-the-first-pass',
    ['metal'],
    counting('restart'),
    altering('countsMatch', (match, { calls }) => match || calls > 0),
  ),
  fault(
    'singular-rect-lifts-the-count-rule-for-the-pass',
    ['metal'],
    after('setScissorRect', ({ state }) => (state.isLifted = true)),
    matching((match, _viewports, _rects, state) => match || state.isLifted),
  ),
];
