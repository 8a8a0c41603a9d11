// From a library to an instance and its devices, with the validation layer if it is wanted.
import koffi from 'koffi';
import { messageOf, UserError } from '../../spec/errors.js';
import { loadLibrary, missingDriver, type Library, type SystemLibrary } from '../native/library.js';
import type { NativeOptions } from '../native/options.js';
import { enumerated, extensionNames, globalCommands, instanceCommands, received, textAt } from './commands.js';
import type { GlobalCommands, InstanceCommands } from './commands.js';
import { API_VERSION_1_3, ENUMERATE_PORTABILITY, MessageType, Severity } from './constants.js';
import { struct, type Handle } from './structs.js';

const LOADER: SystemLibrary = {
  names: {
    linux: ['libvulkan.so.1'],
    darwin: ['libvulkan.1.dylib', '/usr/local/lib/libvulkan.1.dylib', '/opt/homebrew/lib/libvulkan.1.dylib'],
    win32: ['vulkan-1.dll'],
  },
  remedies: {
    linux: 'On Debian or Ubuntu: sudo apt-get install libvulkan1 mesa-vulkan-drivers',
    darwin: 'Install the Vulkan SDK, or give the path of libMoltenVK.dylib with --library.',
    win32: "Install your GPU's driver, which brings Vulkan.",
  },
};

const VALIDATION_LAYER = 'VK_LAYER_KHRONOS_validation';
const LAYER_PROPERTIES_BYTES = 520;
const PORTABILITY = 'VK_KHR_portability_enumeration';
/** The version of the interface between a loader and a driver from which the driver accepts any API version. */
const DRIVER_INTERFACE = 5;

export interface Instance {
  /** koffi unloads a library that nothing refers to, and the commands' addresses do not. */
  loaded: Library;
  vk: InstanceCommands;
  physicalDevices: Handle[];
  /** How many messages the validation layer has logged. */
  messages(): number;
  close(): void;
}

type ProcAddr = (instance: Handle | null, name: string) => unknown;

export function openInstance({ library, debugLayer }: NativeOptions): Instance {
  if (!process.arch.includes('64')) throw new UserError(`it needs a 64-bit Node, and this one is ${process.arch}`);
  const loaded = loadLibrary(LOADER, library);
  const procAddr = entryPoint(loaded, library);
  const global = globalCommands((name) => procAddr(null, name));
  if (debugLayer) {
    requireValidationLayer(global);
    // Otherwise the layer may fall silent about a fault after ten reports, and later scenes would seem clean.
    process.env.VK_LAYER_DUPLICATE_MESSAGE_LIMIT ??= '0';
  }
  const noDriver = (cause: string): UserError => {
    const chosenBy = ['VK_DRIVER_FILES', 'VK_ICD_FILENAMES'].find((name) => process.env[name]);
    const where = chosenBy ? ` in ${chosenBy}=${process.env[chosenBy]}` : '';
    return missingDriver(`no Vulkan driver with a device was found${where} (${cause})`, LOADER);
  };

  let handle: Handle, vk: InstanceCommands, physicalDevices: Handle[];
  try {
    handle = createInstance(global, debugLayer);
    vk = instanceCommands((name) => procAddr(handle, name));
    physicalDevices = enumerated(8, vk.vkEnumeratePhysicalDevices, handle).map((bytes) => bytes.readBigUInt64LE());
  } catch (error) {
    throw noDriver(messageOf(error));
  }
  if (physicalDevices.length === 0) throw noDriver('vkEnumeratePhysicalDevices gave none');

  let messages = 0;
  const log = (line: string): void => {
    messages++;
    process.stderr.write(`${line}\n`);
  };
  const messenger = debugLayer && createMessenger(vk, handle, log);
  return {
    loaded,
    vk,
    physicalDevices,
    messages: () => messages,
    close() {
      if (messenger) vk.vkDestroyDebugUtilsMessengerEXT(handle, messenger, null);
      vk.vkDestroyInstance(handle, null);
    },
  };
}

/** A loader and MoltenVK export Vulkan's own entry point. Other drivers have only the one that a loader calls. */
function entryPoint(library: Library, path = 'the Vulkan loader'): ProcAddr {
  const find = (prototype: string): ((...args: unknown[]) => unknown) | undefined => {
    try {
      return library.func(prototype);
    } catch {
      return undefined;
    }
  };
  const own = find('void* vkGetInstanceProcAddr(void*, str)');
  if (own) return own;
  const drivers = find('void* vk_icdGetInstanceProcAddr(void*, str)');
  if (!drivers) throw new UserError(`${path} is neither a Vulkan loader nor a driver: it has no vkGetInstanceProcAddr`);
  find('int vk_icdNegotiateLoaderICDInterfaceVersion(void*)')?.(Uint32Array.of(DRIVER_INTERFACE));
  return drivers;
}

function requireValidationLayer(global: GlobalCommands): void {
  let layers: string[] = [];
  try {
    layers = enumerated(LAYER_PROPERTIES_BYTES, global.vkEnumerateInstanceLayerProperties).map((each) => textAt(each));
  } catch {
    // A driver that is loaded directly need not have the command.
  }
  if (layers.includes(VALIDATION_LAYER)) return;
  throw new UserError(
    `${VALIDATION_LAYER} was not found. It comes with the Vulkan SDK, or on Debian or Ubuntu: ` +
      'sudo apt-get install vulkan-validationlayers. Only a loader can load it, so name a driver in VK_DRIVER_FILES and not with --library.',
  );
}

function createInstance(global: GlobalCommands, debugLayer = false): Handle {
  // Without this a loader hides MoltenVK.
  const portable = extensionNames(global.vkEnumerateInstanceExtensionProperties, null).includes(PORTABILITY);
  const layers = debugLayer ? [VALIDATION_LAYER] : [];
  const extensions = [...(portable ? [PORTABILITY] : []), ...(debugLayer ? ['VK_EXT_debug_utils'] : [])];
  const info = struct('VkInstanceCreateInfo', {
    flags: portable ? ENUMERATE_PORTABILITY : 0,
    pApplicationInfo: struct('VkApplicationInfo', { pApplicationName: 'viewport-cts', apiVersion: API_VERSION_1_3 }),
    enabledLayerCount: layers.length,
    ppEnabledLayerNames: layers,
    enabledExtensionCount: extensions.length,
    ppEnabledExtensionNames: extensions,
  });
  return received(global.vkCreateInstance, info, null);
}

function createMessenger(vk: InstanceCommands, instance: Handle, log: (line: string) => void): Handle {
  const data = 'VkDebugUtilsMessengerCallbackDataEXT';
  const onMessage = (severity: number, _types: number, pointer: unknown): number => {
    const { pMessageIdName, pMessage } = koffi.decode(pointer, data) as Record<string, string | null>;
    const kind = severity === Severity.error ? 'error' : 'warning';
    log(`Vulkan ${kind} ${pMessageIdName ?? '(no id)'}: ${pMessage?.replace(/\s*\n\s*/g, ' ')}`);
    return 0;
  };
  const type = koffi.pointer(koffi.proto('uint', ['uint', 'uint', 'void*', 'void*']));
  const info = struct('VkDebugUtilsMessengerCreateInfoEXT', {
    messageSeverity: Severity.warning | Severity.error,
    messageType: MessageType.general | MessageType.validation,
    pfnUserCallback: koffi.register(onMessage, type),
  });
  return received(vk.vkCreateDebugUtilsMessengerEXT, instance, info, null);
}
