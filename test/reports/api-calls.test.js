import { expect } from 'chai';
import { apiCalls } from '../../dist/reports/api-calls.js';
import { viewport } from '../support/scenes.js';
import { draw, sceneOf } from './support.js';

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
