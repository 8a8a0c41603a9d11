import type { AdapterFactory } from '../../spec/adapter.js';

/** Real Direct3D 10, 11 and 12, through the C++ program in host/: directly on Windows, and under Wine elsewhere. */
export function direct3dAdapter(): AdapterFactory {
  return async (context) => {
    const { startOnWindows, startOnWine } = await import('./start.js');
    return process.platform === 'win32' ? startOnWindows(context) : startOnWine(context);
  };
}
