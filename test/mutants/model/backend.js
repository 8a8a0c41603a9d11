// A correct backend, shaped like a translation layer and cut into small steps that a variant can override.
import { binding } from './binding.js';
import { calls } from './calls.js';
import { drawing } from './drawing.js';
import { raster } from './raster.js';
import { ALL } from './terms.js';
import { validation } from './validation.js';

const FEATURES = ['depth', 'targets', 'strips', 'points-lines', 'multisample', 'readback', 'bundles'];

export const MODEL = {
  name: 'model',
  profiles: ALL,
  steps: { ...calls, ...validation, ...binding, ...drawing, ...raster },
};

/**
 * The model with some steps overridden. Each of `overrides` becomes the prototype of the next, so its methods can
 * call `super`; for the same reason, one object can serve only one variant.
 */
export function variant(name, profiles, ...overrides) {
  return {
    name,
    profiles,
    steps: overrides.reduce((below, above) => Object.setPrototypeOf(above, below), MODEL.steps),
  };
}

/** A fresh adapter. Like a real device it lasts from scene to scene, so a variant can leak state between them. */
export function start({ name, profiles, steps }) {
  const layer = Object.assign(Object.create(steps), { dirty: {}, device: { viewports: [], rects: [] } });
  return { name, profiles, features: FEATURES, render: (scene) => layer.render(scene) };
}
