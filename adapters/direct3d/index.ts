import type { AdapterFactory } from '../../spec/adapter.js';

export interface Direct3DOptions {
  /** The graphics adapter: part of its name, its number from 0, or "warp" for Windows' software rasterizer. */
  device?: string;
  /** Switches on Windows' debug layers, whose messages go to the log. */
  debugLayer?: boolean;
}

/** Real Direct3D 10, 11 and 12, through the C++ program in host/: directly on Windows, and under Wine elsewhere. */
export function direct3dAdapter(options: Direct3DOptions = {}): AdapterFactory {
  return async (context) => {
    const { startOnWindows, startOnWine } = await import('./start.js');
    return (process.platform === 'win32' ? startOnWindows : startOnWine)(options, context);
  };
}
