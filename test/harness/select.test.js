import { expect } from 'chai';
import { matcher } from '../../dist/harness/select/pattern.js';
import { selectCases } from '../../dist/harness/select/select.js';

describe('patterns', () => {
  const ID = 'd3d12/atomic-set/some-name/count=1.5';
  const MATCHING = [
    ID,
    'd3d12',
    'd3d12/',
    'D3D12/Atomic-Set',
    '*/atomic-set',
    'd3d1?/*/some-*',
    '**/count=1.5',
    '*atomic*',
    '*',
  ];
  const NOT_MATCHING = ['d3d1', 'd3d12/atomic', 'atomic-set', '*/some-name', `${ID}0`, '*/*/*/count=1x5', '*(', ''];
  for (const pattern of MATCHING) it(`"${pattern}" matches`, () => expect(matcher(pattern)(ID)).to.equal(true));
  for (const pattern of NOT_MATCHING) it(`"${pattern}" does not`, () => expect(matcher(pattern)(ID)).to.equal(false));

  it('suggests what a mistyped pattern meant, even beside a good one', () => {
    expect(() => selectCases(['metal', 'd3d12/atomc-set'])).to.throw('Did you mean "d3d12/atomic-set"?');
    expect(() => selectCases(['atomic-set'])).to.throw('Did you mean "*/atomic-set"?');
    expect(() => selectCases(['zzzzzzzz'])).to.throw(/^no case matches "zzzzzzzz". "viewport-cts list"/);
  });
});
