import type { AdapterFactory } from '../../spec/adapter.js';
import type { BrowserOptions } from '../browser/options.js';

export type WebgpuOptions = BrowserOptions;

/** Renders scenes with WebGPU in a headless browser, which starts when the factory is called. */
export function webgpuAdapter(options: WebgpuOptions = {}): AdapterFactory {
  return async ({ signal }) => {
    const [{ startInBrowser }, { WEBGPU }] = await Promise.all([import('../browser/start.js'), import('./start.js')]);
    return startInBrowser(WEBGPU, options, signal);
  };
}
