// Everything that a file of cases needs.
export { DIRECT3D, PASS_BASED, SLOT_COUNT, WITH_SCISSOR_ENABLE, WITH_SLOTS } from '../../spec/profiles.js';
export * from './places.js';
export * from './script.js';
export * from './shapes.js';
export { namesOf, range, rejection, test } from './test.js';
