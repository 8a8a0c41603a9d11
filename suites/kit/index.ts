// Everything that a file of cases needs.
export { hasOp, profilesWithFeature } from '../../spec/apis/index.js';
export { SLOT_COUNT, type Profile } from '../../spec/profiles.js';
export * from '../../spec/rules/families.js';
export { IDIOMS } from './apis/index.js';
export * from './places.js';
export * from './script.js';
export * from './shapes.js';
export { namesOf, range, rejection, test } from './test.js';
