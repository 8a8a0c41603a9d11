// Faults written without sight of the cases, to measure how many unseen ones the suite catches.
import apiState from './api-state.js';
import caches from './caches.js';
import fastPaths from './fast-paths.js';
import flips from './flips.js';
import internalWork from './internal-work.js';
import leaks from './leaks.js';
import numbers from './numbers.js';
import shaders from './shaders.js';
import thresholds from './thresholds.js';

export default [
  ...apiState,
  ...caches,
  ...fastPaths,
  ...flips,
  ...internalWork,
  ...leaks,
  ...numbers,
  ...shaders,
  ...thresholds,
];
