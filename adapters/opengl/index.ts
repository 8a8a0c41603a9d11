import type { AdapterFactory } from '../../spec/adapter.js';
import type { NativeOptions } from '../native/options.js';
import { nativeAdapter } from '../native/start.js';

const ADAPTER = { name: 'opengl', host: new URL('./host.js', import.meta.url) };

/** Real OpenGL and OpenGL ES, through the system's EGL or the one that `library` names. */
export function openglAdapter(options: NativeOptions = {}): AdapterFactory {
  return nativeAdapter(ADAPTER.name, ADAPTER.host, options);
}
