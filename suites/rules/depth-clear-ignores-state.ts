import { besideDraws } from '../kit/beside.js';

export default besideDraws({
  'depth-clear': {
    feature: 'depth-clears',
    depth: true,
    run: (s) => s.call({ op: 'clearDepth', depth: 0.875 }, { depth: 0.875 }),
  },
});
