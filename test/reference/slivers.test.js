import { expect } from 'chai';
import { predict } from '../../dist/reference/render.js';
import { drawAll, sceneOf } from '../support/scenes.js';

describe('a triangle of no area', () => {
  function openDepths(lastY) {
    const vertices = [
      [-0.875, -0.375, 0.5, 1],
      [0.5, -0.625, 0.5, 1],
      [1.875, lastY, 0.5, 1],
    ];
    const scene = sceneOf('webgl2', [drawAll(), { ...drawAll(), vertices }], { features: ['depth'] });
    return predict(scene).expected.planes[1].open.filter(Boolean).length;
  }

  it('leaves open the depth along it, where a true one at the same depth does not', () => {
    expect(openDepths(-0.875)).to.be.above(0);
    expect(openDepths(0.875)).to.equal(0);
  });
});
