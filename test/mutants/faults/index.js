import blind from '../blind/index.js';

const THEMES = [
  'shipped',
  'arrays',
  'filters',
  'uploads',
  'indices',
  'splitting',
  'viewports',
  'fractions',
  'scissors',
  'enable',
  'depth',
  'depth-clip',
  'lifetime',
  'targets',
  'validation',
  'invalid-calls',
  'counts',
  'raster',
  'extremes',
  'shortcuts',
  'geometry',
  'paths',
  'primitives',
  'readback',
  'bundles',
  'reported',
  'ranges',
  'vulkan',
  'opengl',
  'deferred',
  'shading',
  'beside',
  'tilers',
  'attachments',
  'draw-calls',
];

const load = async (theme) => (await import(`./${theme}.js`)).default.map((mutant) => ({ ...mutant, theme }));

/** Every faulty backend: `{ name, profiles, steps, theme }`, and `feature` if only that feature can expose it. */
export const MUTANTS = [
  ...(await Promise.all(THEMES.map(load))).flat(),
  ...blind.map((mutant) => ({ ...mutant, theme: 'blind' })),
];
