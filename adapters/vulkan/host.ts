// The process that calls the driver.
import { variablesMatching } from '../../spec/adapter.js';
import { runHost } from '../native/host.js';

const IDENTITY = { name: 'vulkan', profiles: ['vulkan'] };
/** The loader's variables, and those by which Mesa, NVIDIA and MoltenVK choose a device or change its behaviour. */
const CHOOSING_VARIABLES =
  /^(VK_(?!SDK_PATH$)|MVK_CONFIG_|MESA_VK_|DRI_PRIME$|__NV_PRIME_RENDER_OFFLOAD$|__VK_LAYER_NV_)/;

await runHost(IDENTITY, async (options) => {
  const environment = variablesMatching(CHOOSING_VARIABLES);
  // Loaded here, so that a system which koffi does not support is reported like a missing driver.
  const { openRenderer } = await import('./render.js');
  return { ...IDENTITY, environment, ...openRenderer(options) };
});
