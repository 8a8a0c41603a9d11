// Everything that a file of cases needs.
export { SLOT_COUNT } from '../../spec/profiles.js';
export { DIRECT3D, GL, PASS_BASED, WITH_SCISSOR_ENABLE, WITH_SLOTS } from '../../spec/rules/families.js';
export { IDIOMS } from './apis/index.js';
export * from './places.js';
export * from './script.js';
export * from './shapes.js';
export { namesOf, range, rejection, test } from './test.js';
