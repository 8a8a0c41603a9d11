// What a physical device says that it can do, and what the adapter therefore declares.
import koffi from 'koffi';
import type { AdapterInfo } from '../../spec/adapter.js';
import type { Limits } from '../../spec/limits.js';
import type { Feature } from '../../spec/profiles.js';
import { textAt, type InstanceCommands } from './commands.js';
import { Format, FormatFeature } from './constants.js';
import type { Handle } from './structs.js';
import type { IndexStage } from './shaders.js';

// These structures have hundreds of members, so the few that matter are read at their offsets on a 64-bit system.
const HEADER_BYTES = 16;
const PROPERTIES = {
  sType: 1000059001,
  bytes: 840,
  apiVersion: 16,
  deviceName: 36,
  maxImageDimension2D: 316,
  subPixelPrecisionBits: 560,
  maxViewports: 588,
  maxViewportDimensions: 592,
  viewportBoundsRange: 600,
  maxFramebufferWidth: 676,
  maxFramebufferHeight: 680,
  standardSampleLocations: 784,
};
const DRIVER = { sType: 1000196000, bytes: 536, driverName: 20, driverInfo: 276 };
const FEATURE_CHAIN = [
  { sType: 1000059000, bytes: 240 },
  { sType: 51, bytes: 208 },
  { sType: 53, bytes: 80 },
];
/** Each one's structure in that chain, and its offset. */
const DEVICE_FEATURES = {
  geometryShader: [0, 32],
  depthClamp: [0, 60],
  multiViewport: [0, 88],
  fragmentStoresAndAtomics: [0, 120],
  shaderOutputViewportIndex: [1, 192],
  dynamicRendering: [2, 64],
} as const;

type DeviceFeature = keyof typeof DEVICE_FEATURES;

/** Every Vulkan 1.3 device has these. */
const ALWAYS: readonly Feature[] = [
  'targets',
  'subresources',
  'strips',
  'points-lines',
  'indexed',
  'instanced',
  'indirect',
  'shade-position',
  'slot-ranges',
  'pipelines',
  'bundles',
  'clear-rects',
  'load-clears',
  'render-area',
  'copies',
  'blits',
  'resolves',
];

export interface Capabilities {
  declared: Pick<AdapterInfo, 'device' | 'driver' | 'subPixelBits'> & { features: Feature[]; limits: Limits };
  /** The shader that writes the index when a draw does not say. */
  indexStage?: IndexStage;
  /** The chain of structures that enables what the adapter uses, and no more. */
  enabledFeatures: Buffer[];
}

/** Zeroed structures, each the `pNext` of the one before. */
function chain(links: readonly { sType: number; bytes: number }[]): Buffer[] {
  // A small buffer could lie in the JavaScript heap, where its address is not fixed.
  const buffers = links.map(({ bytes }) => Buffer.from(new ArrayBuffer(bytes)));
  buffers.forEach((buffer, at) => {
    buffer.writeUInt32LE(links[at]!.sType);
    if (buffers[at + 1]) buffer.writeBigUInt64LE(koffi.address(buffers[at + 1]), 8);
  });
  return buffers;
}

export function identityOf(vk: InstanceCommands, physical: Handle): { name: string; version: number; release: string } {
  const properties = Buffer.alloc(PROPERTIES.bytes);
  vk.vkGetPhysicalDeviceProperties(physical, properties.subarray(HEADER_BYTES));
  const version = properties.readUInt32LE(PROPERTIES.apiVersion);
  const release = [(version >> 22) & 0x7f, (version >> 12) & 0x3ff, version & 0xfff].join('.');
  return { name: textAt(properties, PROPERTIES.deviceName), version, release };
}

export function capabilitiesOf(vk: InstanceCommands, physical: Handle): Capabilities {
  const [properties, driver] = chain([PROPERTIES, DRIVER]) as [Buffer, Buffer];
  vk.vkGetPhysicalDeviceProperties2(physical, properties);
  const [offered, enabledFeatures] = [chain(FEATURE_CHAIN), chain(FEATURE_CHAIN)];
  vk.vkGetPhysicalDeviceFeatures2(physical, offered[0]);
  const has = (feature: DeviceFeature): boolean => {
    const [link, offset] = DEVICE_FEATURES[feature];
    return offered[link]!.readUInt32LE(offset) !== 0;
  };
  for (const [feature, [link, offset]] of Object.entries(DEVICE_FEATURES)) {
    enabledFeatures[link]!.writeUInt32LE(Number(has(feature as DeviceFeature)), offset);
  }
  const uint = (name: keyof typeof PROPERTIES, at = 0): number => properties.readUInt32LE(PROPERTIES[name] + 4 * at);
  const float = (name: keyof typeof PROPERTIES, at = 0): number => properties.readFloatLE(PROPERTIES[name] + 4 * at);

  const byVertex = has('multiViewport') && has('shaderOutputViewportIndex');
  const byGeometry = has('multiViewport') && has('geometryShader');
  const indexStage = byVertex ? 'vertex' : byGeometry ? 'geometry' : undefined;
  const optional: [boolean, ...Feature[]][] = [
    [has('depthClamp') && rendersToFloatDepth(vk, physical), 'depth', 'depth-clears', 'shader-depth'],
    [uint('standardSampleLocations') !== 0, 'multisample'],
    [has('fragmentStoresAndAtomics'), 'no-attachment'],
    [byVertex, 'vertex-index'],
    [byGeometry, 'geometry-index'],
    [indexStage !== undefined, 'shade-index'],
  ];
  const { name, release } = identityOf(vk, physical);
  const driverText = [DRIVER.driverName, DRIVER.driverInfo].map((offset) => textAt(driver, offset)).join(' ');
  return {
    declared: {
      device: name,
      driver: `${driverText.trim()}, Vulkan ${release}`,
      features: [...ALWAYS, ...optional.flatMap(([able, ...features]) => (able ? features : []))],
      subPixelBits: uint('subPixelPrecisionBits'),
      limits: {
        viewports: indexStage ? uint('maxViewports') : 1,
        viewportSize: [uint('maxViewportDimensions'), uint('maxViewportDimensions', 1)],
        viewportBounds: [float('viewportBoundsRange'), float('viewportBoundsRange', 1)],
        targetSize: Math.min(uint('maxFramebufferWidth'), uint('maxFramebufferHeight'), uint('maxImageDimension2D')),
      },
    },
    indexStage,
    enabledFeatures,
  };
}

function rendersToFloatDepth(vk: InstanceCommands, physical: Handle): boolean {
  const features = new Uint32Array(3);
  vk.vkGetPhysicalDeviceFormatProperties(physical, Format.depth32, features);
  const [, optimalTiling] = features;
  return (optimalTiling! & FormatFeature.depthAttachment) !== 0;
}
