import type { Feature, Profile } from '../../spec/profiles.js';
import type { CommandOf, Rect } from '../../spec/scene.js';
import { besideDraws, PATCH, type Work } from '../kit/beside.js';
import { DIRECT3D, PASS_BASED } from '../kit/index.js';

/** In GL a blit and a resolve obey the scissor, which is another rule. */
const NOT_GL: readonly Profile[] = [...DIRECT3D, ...PASS_BASED, 'vulkan'];

function transfer(by: CommandOf<'transfer'>['by'], feature: Feature, rect?: Rect): Work {
  return {
    feature,
    profiles: by === 'blit' || by === 'resolve' ? NOT_GL : undefined,
    run(s) {
      const color = s.takeColor();
      s.call({ op: 'transfer', by, color, ...(rect && { rect }) }, { color, rects: rect && [rect] });
    },
  };
}

export default besideDraws({
  copy: transfer('copy', 'copies'),
  'partial-copy': transfer('copy', 'copies', PATCH),
  blit: transfer('blit', 'blits', PATCH),
  resolve: transfer('resolve', 'resolves'),
  mipmap: transfer('mipmap', 'mipmaps'),
});
