import type { AdapterFactory } from '../../spec/adapter.js';
import type { BrowserOptions } from '../browser/options.js';

export type WebglOptions = BrowserOptions;

/** Renders scenes with WebGL 2 in a headless browser, which starts when the factory is called. */
export function webglAdapter(options: WebglOptions = {}): AdapterFactory {
  return async ({ signal }) => {
    const [{ startInBrowser }, { WEBGL }] = await Promise.all([import('../browser/start.js'), import('./start.js')]);
    return startInBrowser(WEBGL, options, signal);
  };
}
