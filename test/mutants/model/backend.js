// A correct backend, shaped like a translation layer and cut into small steps that a variant can override.
import { APIS } from './apis/index.js';
import { beside } from './beside.js';
import { binding } from './binding.js';
import { calls } from './calls.js';
import { drawing } from './drawing.js';
import { raster } from './raster.js';
import { ALL, FEATURES } from './terms.js';
import { validation } from './validation.js';

const SHARED = { ...calls, ...beside, ...validation, ...binding, ...drawing, ...raster };

/** Makes each of `overrides` the prototype of the next, so that its methods can call `super`. */
const stack = (base, overrides) => overrides.reduce((below, above) => Object.setPrototypeOf(above, below), base);

/** The shared steps, where each that some API has its own form of asks the API of the scene. */
function modelSteps() {
  const byProfile = Object.fromEntries(ALL.map((profile) => [profile, stack(SHARED, APIS[profile])]));
  const steps = { ...SHARED };
  for (const step of Object.values(APIS).flat().flatMap(Object.keys)) {
    steps[step] = function (...given) {
      return byProfile[this.profile][step].apply(this, given);
    };
  }
  return steps;
}

export const MODEL = { name: 'model', profiles: ALL, steps: modelSteps() };

/** The model with some steps overridden. One object of `overrides` can serve only one variant. */
export function variant(name, profiles, ...overrides) {
  return { name, profiles, steps: stack(MODEL.steps, overrides) };
}

/** A fresh adapter. Like a real device it lasts from scene to scene, so a variant can leak state between them. */
export function start({ name, profiles, steps }) {
  const layer = Object.assign(Object.create(steps), { dirty: {}, device: { viewports: [], rects: [] } });
  const features = Object.keys(FEATURES);
  return { name, profiles, features, ...layer.declaration(), render: (scene) => layer.render(scene) };
}
