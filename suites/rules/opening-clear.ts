import { besideDraws, type Work } from '../kit/beside.js';

function clearing(withColor: boolean, depth?: number): Work {
  return {
    feature: 'load-clears',
    depth: depth !== undefined,
    multisample: depth === undefined,
    run(s) {
      const values = { ...(withColor && { color: s.takeColor() }), ...(depth !== undefined && { depth }) };
      s.call({ op: 'beginPass', ...values }, values);
    },
  };
}

export default besideDraws({ color: clearing(true), depth: clearing(false, 0.875), both: clearing(true, 0.125) });
