import { expect } from 'chai';
import { apiCalls } from '../../dist/reports/api-calls.js';
import { VOCABULARIES } from '../../dist/spec/apis/index.js';
import { DIALECTS } from '../../dist/reports/apis/index.js';
import { sceneLines } from '../../dist/reports/scene-text.js';
import { viewport } from '../support/scenes.js';
import { casesWhere, draw, sceneOf } from './support.js';

const WHITE = [255, 255, 255, 255];
const rect = { left: 2, top: 3, right: 12, bottom: 8 };

function listing(profile, commands) {
  return apiCalls(sceneOf(commands, { profile })).flatMap(({ text, items, draw }) => [
    text,
    ...Array.from({ length: draw ? 0 : (items?.count ?? 0) }, (_, at) => `[${items.first + at}] ${items.at(at)}`),
  ]);
}

describe('a scene as API calls', () => {
  const commands = [
    { op: 'setViewports', viewports: [] },
    { op: 'setScissorRects', rects: [rect] },
    { op: 'setRasterizer', scissorEnable: true },
    { op: 'restart' },
  ];

  it("gives Direct3D a rectangle's edges", () => {
    expect(listing('d3d11', commands)).to.deep.equal([
      'RSSetViewports(0, NULL)',
      'RSSetScissorRects(1, …)',
      '[0] {2, 3, 12, 8}',
      'RSSetState({ScissorEnable: TRUE, DepthClipEnable: TRUE})',
      'ClearState()',
    ]);
    expect(listing('d3d12', commands)[3]).to.equal('SetPipelineState({DepthClipEnable: TRUE})');
  });

  it('gives Metal and WebGPU its origin and size', () => {
    expect(listing('metal', commands).slice(1, 3)).to.deep.equal(['setScissorRects(…, count: 1)', '[0] {2, 3, 10, 5}']);
    const singular = [
      { op: 'setViewport', viewport: viewport(1.5, 2, 3, 4) },
      { op: 'setScissorRect', rect },
    ];
    expect(listing('webgpu', singular)).to.deep.equal([
      'setViewport(1.5, 2, 3, 4, 0, 1)',
      'setScissorRect(2, 3, 10, 5)',
    ]);
  });

  for (const [profile, { ops }] of Object.entries(VOCABULARIES)) {
    it(`spells every op of ${profile}`, () => {
      expect(Object.keys(DIALECTS[profile].calls)).to.include.members([...ops]);
    });
  }

  it('leaves no hole in the calls of any test of the suite', () => {
    const tests = new Map(casesWhere(() => true).map((one) => [one.id.split('/', 3).join(), one]));
    for (const { id, trials } of tests.values()) {
      expect(sceneLines(trials()[0].scene, 200).join(), id).not.to.match(/undefined|NaN|\[object/);
    }
  });

  const text = (profile, ...list) => sceneLines(sceneOf(list, { profile }), 100);

  it('spells one call of the OpenGL family in each of its ways', () => {
    const list = [
      { op: 'setViewport', viewport: viewport(1, 2, 3, 4) },
      { op: 'setRasterizer', scissorEnable: true },
    ];
    expect(['opengl', 'gles', 'webgl2'].map((profile) => text(profile, ...list).join('; '))).to.deep.equal([
      'glViewport(1, 2, 3, 4); glDepthRange(0, 1); glEnable(GL_SCISSOR_TEST)',
      'glViewport(1, 2, 3, 4); glDepthRangef(0, 1); glEnable(GL_SCISSOR_TEST)',
      'gl.viewport(1, 2, 3, 4); gl.depthRange(0, 1); gl.enable(gl.SCISSOR_TEST)',
    ]);
  });

  it('numbers the slots of a range from its first, and writes equal neighbours once', () => {
    const range = { op: 'setScissorRange', first: 3, rects: [rect, rect, { ...rect, left: 0 }] };
    expect(text('vulkan', range)).to.deep.equal(['vkCmdSetScissor(cb, 3, 3, [3..4] {2, 3, 10, 5}, [5] {0, 3, 12, 5})']);
    expect(text('opengl', { ...range, rects: [rect], indexed: true })).to.deep.equal([
      'glScissorIndexed(3, 2, 3, 10, 5)',
    ]);
  });

  it('puts what a deferred context records before its execution', () => {
    const commands = [{ op: 'setViewports', viewports: [] }];
    expect(text('d3d11', { op: 'executeCommandList', commands, restore: true })).to.deep.equal([
      'on the deferred context:',
      '  RSSetViewports(0, NULL)',
      'FinishCommandList(FALSE, &list); ExecuteCommandList(list, TRUE)',
    ]);
  });

  it('takes the size of the current target for a transfer to all of it', () => {
    const list = [
      { op: 'setTarget', index: 1 },
      { op: 'transfer', by: 'blit', color: WHITE },
    ];
    const scene = sceneOf(list, { profile: 'gles', extraTargets: [{ width: 5, height: 7 }] });
    expect(apiCalls(scene)[1]).to.include({
      text: 'glBlitFramebuffer(0, 0, 2, 2, 0, 0, 5, 7, GL_COLOR_BUFFER_BIT, GL_NEAREST)',
      comment: 'transfer 1',
    });
  });

  it('says that the usual triangle covers the viewport, and lists the vertices of any other', () => {
    const usual = draw(WHITE);
    expect(text('d3d11', usual)[0]).to.match(/: covers the viewport at z 0\.5$/);
    for (const vertex of [
      [2, 1, 0.5, 1],
      [3, 1, 0.25, 1],
      [3, 1, 0.5, 2],
    ]) {
      expect(text('d3d11', { ...usual, vertices: usual.vertices.with(1, vertex) }).join()).to.include(
        `(${vertex.join(', ')})`,
      );
    }
  });

  it('numbers draws as messages do, through bundles and apart from clears', () => {
    const scene = sceneOf([
      draw(WHITE),
      { op: 'clear', color: WHITE },
      { op: 'executeBundle', commands: [draw(WHITE, 7)] },
      { ...draw(WHITE), viewportIndices: undefined },
    ]);
    expect(apiCalls(scene).map(({ comment }) => comment)).to.deep.equal([
      'draw 1, index 0',
      'clear 1',
      undefined,
      'draw 2, index 7',
      'draw 3, no index',
    ]);
  });
});
