import { expect } from 'chai';
import { parseScene } from 'viewport-cts';
import { drawAll, rect, sceneOf, setRects, setViewports, viewport } from '../support/scenes.js';

const REFUSED = {
  'a field of the wrong type': [
    sceneOf('d3d11', [drawAll(), setViewports(viewport(0, 0, '8', 8))]),
    'commands[1].viewports[0].width',
  ],
  'a mistyped field': [sceneOf('d3d11', [{ ...drawAll(), viewportIndex: 1 }]), /commands\[0\]: .*viewportIndex/],
  'an unknown op': [sceneOf('d3d11', [{ op: 'blit' }]), 'commands[0].op'],
  'an unknown profile': [sceneOf('glide', []), /^profile: .*d3d10/],
  'an op of another profile': [sceneOf('webgpu', [setViewports()]), 'commands[0].op: webgpu has no setViewports'],
  'a feature that is not listed': [sceneOf('metal', [{ op: 'setRasterizer', depthClip: false }]), 'needs "depth"'],
  'two kinds of target': [sceneOf('metal', [], { features: ['depth', 'multisample'] }), 'only one of'],
  'a missing target': [sceneOf('metal', [{ op: 'setTarget', index: 1 }], { features: ['targets'] }), 'no target 1'],
  'part of a triangle': [
    sceneOf('d3d11', [{ ...drawAll(), vertices: drawAll().vertices.slice(1) }]),
    'not a multiple of 3',
  ],
  'too few indices': [sceneOf('d3d11', [{ ...drawAll(), viewportIndices: [0] }]), '1 indices for 3 vertices'],
  'a negative index': [sceneOf('d3d11', [drawAll(-1)]), 'commands[0].viewportIndices[0]'],
  'an edge beyond a RECT': [sceneOf('d3d12', [setRects(rect(0, 0, 2 ** 31, 8))]), 'commands[0].rects[0].right'],
  'too large a target': [sceneOf('d3d11', [], { target: { width: 4097, height: 1 } }), /target.width: .*4096/],
  'too many commands': [sceneOf('d3d11', Array(10_001).fill({ op: 'restart' })), 'the limit is 10000'],
  'too many vertices': [
    sceneOf('d3d11', [{ ...drawAll(), vertices: Array(300_003).fill([0, 0, 0, 1]) }]),
    'the limit is 300000',
  ],
  'a feature of another profile': [
    sceneOf('gles', [{ ...drawAll(), via: 'indirect' }], { features: ['indirect'] }),
    'gles has no feature "indirect"',
  ],
  'depth clamping without its extension': [
    sceneOf('webgl2', [{ op: 'setRasterizer', depthClip: false }], { features: ['depth'] }),
    'needs "depth-clamp"',
  ],
  'a fraction in glViewport': [
    sceneOf('opengl', [{ op: 'setViewport', viewport: viewport(0.5, 0, 8, 8) }]),
    'commands[0].viewport: glViewport takes',
  ],
  'a size beyond GLsizei': [sceneOf('opengl', [setRects(rect(-1, 0, 2 ** 31 - 1, 8))]), 'commands[0].rects[0]'],
  'a negative VkExtent2D': [sceneOf('vulkan', [setRects(rect(4, 0, 3, 8))]), 'commands[0].rects[0]'],
  'a copy beyond the current target': [
    sceneOf(
      'd3d11',
      [
        { op: 'setTarget', index: 1 },
        { op: 'transfer', by: 'copy', color: [0, 0, 0, 0], rect: rect(0, 0, 9, 8) },
      ],
      { features: ['targets', 'copies'], extraTargets: [{ width: 8, height: 8 }] },
    ),
    'commands[1]: each rectangle of transfer must lie on the target',
  ],
  'a clear with nothing attached': [
    sceneOf('d3d11', [{ op: 'clear', color: [0, 0, 0, 0] }], {
      features: ['no-attachment'],
      target: { width: 8, height: 4, storage: true },
    }),
    'a storage target takes no clear',
  ],
  'a mip level that is not listed': [
    sceneOf('metal', [], { target: { width: 8, height: 4, level: 1 } }),
    'target: needs "subresources"',
  ],
  'a shaded index that is not written': [
    sceneOf('d3d11', [{ ...drawAll(), shade: 'index' }], { features: ['shade-index'] }),
    'needs viewportIndices',
  ],
  'no object': [null, /expected object/],
};

describe('parseScene', () => {
  for (const [name, [scene, message]] of Object.entries(REFUSED)) {
    it(`refuses ${name}`, () => expect(() => parseScene(scene)).to.throw(message));
  }

  it('accepts a scene at every limit, and calls that only the API may refuse', () => {
    const draw = { ...drawAll(), vertices: Array(300_000).fill([0, 0, 0, 1]) };
    const tooMany = setViewports(...Array(17).fill(viewport(0, 0, -1, 8, 2, -2)));
    const scene = sceneOf('d3d11', [draw, tooMany, ...Array(9998).fill({ op: 'restart' })], {
      target: { width: 4096, height: 4096 },
    });
    expect(parseScene(scene).commands).to.have.length(10_000);
  });
});
