// The whole suite on the two default backends, through the binding that users call.
import { describeConformance, referenceAdapter, webgpuAdapter } from 'viewport-cts';

describeConformance(referenceAdapter());
describe('WebGPU in a browser', () => describeConformance(webgpuAdapter(), { timeoutSeconds: 60 }));
