// Correct backends, each of which uses freedoms that the documents leave. The suite must fail none of them.
import { variant } from '../model/backend.js';
import { ALL } from '../model/terms.js';
import { FREEDOMS } from './freedom.js';
import './direct3d.js';
import './khronos.js';
import './metal.js';
import './raster.js';

/** One backend with all of these freedoms, each on the profiles that allow it. */
function combining(name, names) {
  const chosen = names.map((one) => FREEDOMS.get(one));
  return ALL.map((profile) => {
    const allowed = chosen.filter(({ profiles }) => profiles.includes(profile));
    return variant(`${name} on ${profile}`, [profile], ...allowed.flatMap(({ make }) => make()));
  });
}

export const LAWFUL = [
  ...[...FREEDOMS].map(([name, { profiles, make }]) => variant(name, profiles, ...[make()].flat())),
  ...combining('coarse arithmetic', [
    '4-bits-truncated',
    'd3d10-truncation',
    'divide-by-a-float32-reciprocal',
    'transform-by-scale-and-offset',
    'geometric-clipping-alone',
    'clipping-in-float32',
    'planes-in-reverse-order',
  ]),
  ...combining('exact arithmetic', ['transform-in-doubles', 'huge-guard-band', 'ties-all-out', '4-bits']),
  ...combining('depth apart from coverage', [
    '4-bits-truncated',
    'd3d10-truncation',
    'geometric-clipping',
    'depth-from-unsnapped-vertices',
  ]),
  ...combining('many freedoms', [
    'ties-bottom-right',
    '4-bits-truncated',
    'd3d10-12-bits',
    'd3d10-truncation',
    'transform-by-scale-and-offset',
    'geometric-clipping',
    'origin-ceil-size-floor',
    'inverted-rect-keeps-the-previous',
    'd3d12-inverted-viewport-caps',
    'd3d12-invalid-calls-rejected',
    'd3d12-bundle-calls-leak',
    'lines-as-rectangles',
    'metal-stray-index-draws-nothing',
    'metal-index-from-the-last-vertex',
    'metal-empty-rect-rejected',
    'metal-oversize-viewport-rejected',
    'metal-array-of-one-serves-all',
    'points-not-cut-to-the-viewport',
    'doubtful-index-draws-nothing',
    'unclamped-shader-depth-is-rubbish',
    'fractions-dropped-when-set',
    'samples-mirrored',
  ]),
];
