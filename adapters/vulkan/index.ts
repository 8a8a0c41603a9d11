import type { AdapterFactory } from '../../spec/adapter.js';
import type { NativeOptions } from '../native/options.js';
import { nativeAdapter } from '../native/start.js';

const ADAPTER = { name: 'vulkan', host: new URL('./host.js', import.meta.url) };

/** A Vulkan 1.3 driver, called through the system's loader or through `library`, in a process of its own. */
export function vulkanAdapter(options: NativeOptions = {}): AdapterFactory {
  return nativeAdapter(ADAPTER.name, ADAPTER.host, options);
}
