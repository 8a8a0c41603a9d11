import type { AdapterFactory } from '../../spec/adapter.js';

export interface WebgpuOptions {
  /** `chrome`, the default, also stands for Chromium and Edge. */
  browser?: 'chrome' | 'firefox';
  /** The browser's executable. By default PUPPETEER_EXECUTABLE_PATH, an installed browser, or the packaged Chromium. */
  browserPath?: string;
}

/** Renders scenes with WebGPU in a headless browser, which starts when the factory is called. */
export function webgpuAdapter(options: WebgpuOptions = {}): AdapterFactory {
  return async ({ signal }) => {
    const { startAdapter } = await import('./start.js');
    return startAdapter(options.browser ?? 'chrome', options.browserPath, signal);
  };
}
