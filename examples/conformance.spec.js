// The suite inside your own mocha run:
//
//   npx mocha --no-config examples/conformance.spec.js --grep scissor-test
import { describeConformance } from 'viewport-cts';
import backend from './backend.js';

describeConformance(backend);
