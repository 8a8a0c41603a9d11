// Correct backends, each of which uses freedoms that the documents leave. The suite must fail none of them.
import { variant } from '../model/backend.js';
import { ALL } from '../model/terms.js';
import { FREEDOMS } from './freedom.js';
import './direct3d.js';
import './khronos.js';
import './metal.js';
import './raster.js';

/** One backend with those of these freedoms that the profile allows. */
function combined(name, profile, names) {
  const allowed = names.map((one) => FREEDOMS.get(one)).filter(({ profiles }) => profiles.includes(profile));
  return variant(name, [profile], ...allowed.flatMap(({ make }) => make()));
}

const combining = (name, names) => ALL.map((profile) => combined(`${name} on ${profile}`, profile, names));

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

const stepsOf = ({ make }) => [make()].flat().flatMap(Object.keys);
const changesWhatIsSent = (step) => step === 'caps' || step === 'declaration';

/**
 * Few backends that between them take every freedom of a profile. Freedoms share one only if they override different
 * steps, and never with one that would have cases skipped.
 */
export function packed(profile) {
  const packs = [];
  for (const [name, one] of FREEDOMS) {
    if (!one.profiles.includes(profile)) continue;
    const steps = stepsOf(one);
    const isApart = (pack) =>
      ![...steps, ...pack.steps].some(changesWhatIsSent) && !steps.some((step) => pack.steps.includes(step));
    if (!packs.some(isApart)) packs.push({ names: [], steps: [] });
    const pack = packs.find(isApart) ?? packs.at(-1);
    pack.names.push(name);
    pack.steps.push(...steps);
  }
  return packs.map(({ names }) => combined(names.join(' + '), profile, names));
}
