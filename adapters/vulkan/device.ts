// The logical device, its one queue, and its memory and command buffers.
import { UserError } from '../../spec/errors.js';
import { pickDevice } from '../native/device.js';
import { capabilitiesOf, identityOf, type Capabilities } from './capabilities.js';
import { deviceCommands, enumerated, extensionNames, received, type DeviceCommands } from './commands.js';
import { API_VERSION_1_3, CommandBufferUsage, Level, QUEUE_GRAPHICS } from './constants.js';
import type { Instance } from './instance.js';
import { struct, type Handle, type StructName } from './structs.js';

const PORTABILITY_SUBSET = 'VK_KHR_portability_subset';
const QUEUE_FAMILY_BYTES = 24;
const MEMORY_PROPERTIES_BYTES = 520;

/** The kinds of object that have a `vkCreate` and a `vkDestroy` of the usual form. */
type Kind =
  | 'Buffer'
  | 'Image'
  | 'ImageView'
  | 'ShaderModule'
  | 'DescriptorSetLayout'
  | 'DescriptorPool'
  | 'PipelineLayout'
  | 'CommandPool';

export class Device {
  readonly vk: DeviceCommands;
  readonly handle: Handle;
  readonly capabilities: Capabilities;
  private readonly queue: Handle;
  private readonly pool: Handle;
  /** The property flags of each type of memory. */
  private readonly memoryTypes: number[];
  private commandBuffers: Handle[] = [];

  constructor({ vk, physicalDevices }: Instance, wanted?: string | number) {
    const identities = physicalDevices.map((each) => identityOf(vk, each));
    const names = identities.map(({ name }) => name);
    const firstAble = identities.findIndex(({ version }) => version >= API_VERSION_1_3);
    const chosen = pickDevice(names, wanted ?? Math.max(firstAble, 0));
    const [physical, { name, version, release }] = [physicalDevices[chosen]!, identities[chosen]!];
    if (version < API_VERSION_1_3) throw new UserError(`${name} has Vulkan ${release}, and the suite needs 1.3`);
    const queueFamilyIndex = enumerated(
      QUEUE_FAMILY_BYTES,
      vk.vkGetPhysicalDeviceQueueFamilyProperties,
      physical,
    ).findIndex((family) => family.readUInt32LE() & QUEUE_GRAPHICS);
    if (queueFamilyIndex < 0) throw new UserError(`${name} has no graphics queue`);

    this.capabilities = capabilitiesOf(vk, physical);
    // A device that offers this extension must have it enabled.
    const extensions = extensionNames(vk.vkEnumerateDeviceExtensionProperties, physical, null).filter(
      (extension) => extension === PORTABILITY_SUBSET,
    );
    const info = struct('VkDeviceCreateInfo', {
      pNext: this.capabilities.enabledFeatures[0],
      queueCreateInfoCount: 1,
      pQueueCreateInfos: struct('VkDeviceQueueCreateInfo', { queueFamilyIndex, queueCount: 1, pQueuePriorities: [1] }),
      enabledExtensionCount: extensions.length,
      ppEnabledExtensionNames: extensions,
    });
    this.handle = received(vk.vkCreateDevice, physical, info, null);
    this.vk = deviceCommands((command) => vk.vkGetDeviceProcAddr(this.handle, command));
    this.queue = received(this.vk.vkGetDeviceQueue, this.handle, queueFamilyIndex, 0);
    this.pool = this.create('CommandPool', { queueFamilyIndex });

    const memory = Buffer.alloc(MEMORY_PROPERTIES_BYTES);
    vk.vkGetPhysicalDeviceMemoryProperties(physical, memory);
    this.memoryTypes = Array.from({ length: memory.readUInt32LE() }, (_, type) => memory.readUInt32LE(4 + 8 * type));
  }

  create(kind: Kind, members: Record<string, unknown>): Handle {
    const info = struct(`Vk${kind}CreateInfo` satisfies StructName, members);
    return received(this.vk[`vkCreate${kind}`], this.handle, info, null);
  }

  destroy(kind: Kind | 'Pipeline', object: Handle): void {
    this.vk[`vkDestroy${kind}`](this.handle, object, null);
  }

  /** Gives an object memory of its own, with the first of `choices` of property flags that some type has. */
  back(kind: 'Buffer' | 'Image', object: Handle, choices: number[]): Handle {
    const needs = { size: 0, memoryTypeBits: 0 };
    this.vk[`vkGet${kind}MemoryRequirements`](this.handle, object, needs);
    const typeWith = (wanted: number): number =>
      this.memoryTypes.findIndex((flags, type) => (needs.memoryTypeBits >>> type) & 1 && (flags & wanted) === wanted);
    const memoryTypeIndex = choices.map(typeWith).find((type) => type >= 0);
    if (memoryTypeIndex === undefined) throw new Error(`no type of memory suits a Vk${kind}`);
    const info = struct('VkMemoryAllocateInfo', { allocationSize: needs.size, memoryTypeIndex });
    const memory = received(this.vk.vkAllocateMemory, this.handle, info, null);
    this.vk[`vkBind${kind}Memory`](this.handle, object, memory, 0);
    return memory;
  }

  /** Begins a new command buffer: a secondary one inside a pass, if it is given what that inherits. */
  begin(pInheritanceInfo?: object): Handle {
    const level = pInheritanceInfo ? Level.secondary : Level.primary;
    const allocation = struct('VkCommandBufferAllocateInfo', { commandPool: this.pool, level, commandBufferCount: 1 });
    const buffer = received(this.vk.vkAllocateCommandBuffers, this.handle, allocation);
    this.commandBuffers.push(buffer);
    const flags = CommandBufferUsage.oneTimeSubmit | (pInheritanceInfo ? CommandBufferUsage.renderPassContinue : 0);
    this.vk.vkBeginCommandBuffer(buffer, struct('VkCommandBufferBeginInfo', { flags, pInheritanceInfo }));
    return buffer;
  }

  /** Ends these primary command buffers, executes them in order, and waits. */
  execute(pCommandBuffers: Handle[]): void {
    for (const buffer of pCommandBuffers) this.vk.vkEndCommandBuffer(buffer);
    const info = struct('VkSubmitInfo', { commandBufferCount: pCommandBuffers.length, pCommandBuffers });
    this.vk.vkQueueSubmit(this.queue, 1, info, null);
    this.vk.vkQueueWaitIdle(this.queue);
  }

  freeCommandBuffers(): void {
    const buffers = this.commandBuffers.splice(0);
    if (buffers.length > 0) this.vk.vkFreeCommandBuffers(this.handle, this.pool, buffers.length, buffers);
  }

  close(): void {
    this.destroy('CommandPool', this.pool);
    this.vk.vkDestroyDevice(this.handle, null);
  }
}
