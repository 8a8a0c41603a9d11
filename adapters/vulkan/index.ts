import type { AdapterFactory } from '../../spec/adapter.js';
import type { NativeOptions } from '../native/options.js';
import { nativeAdapter } from '../native/start.js';

/** A Vulkan 1.3 driver, called through the system's loader or through `library`, in a process of its own. */
export function vulkanAdapter(options: NativeOptions = {}): AdapterFactory {
  return nativeAdapter('vulkan', new URL('./host.js', import.meta.url), options);
}
