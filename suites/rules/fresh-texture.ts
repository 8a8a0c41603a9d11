import { besideDraws } from '../kit/beside.js';

export default besideDraws({
  color: { feature: 'fresh-textures', run: (s) => s.call({ op: 'copyFresh' }, { color: [0, 0, 0, 0] }) },
  depth: {
    feature: 'fresh-textures',
    profiles: ['webgpu'],
    depth: true,
    run: (s) => s.call({ op: 'copyFresh', aspect: 'depth' }, { depth: 0 }),
  },
});
