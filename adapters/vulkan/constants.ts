// The values of Vulkan's enumerations and flags that the adapter uses.

export const API_VERSION_1_3 = (1 << 22) | (3 << 12);
export const ENUMERATE_PORTABILITY = 1;
export const QUEUE_GRAPHICS = 1;
export const QUEUE_FAMILY_IGNORED = 0xffffffff;
export const STAGE_ALL_COMMANDS = 0x10000;
export const STAGE_HOST = 0x4000;
export const BIND_POINT_GRAPHICS = 0;
export const COMPARE_ALWAYS = 7;
export const DESCRIPTOR_STORAGE_IMAGE = 3;
export const INDEX_UINT32 = 1;
export const IMAGE_2D = 1;
export const FILTER_NEAREST = 0;
export const RGBA_COMPONENTS = 0xf;
export const CONTENTS_SECONDARY = 1;

export const Access = { hostRead: 0x2000, memoryRead: 0x8000, memoryWrite: 0x10000 } as const;
export const Aspect = { color: 1, depth: 2 } as const;
export const BufferUsage = { transferDst: 2, index: 0x40, vertex: 0x80, indirect: 0x100 } as const;
export const CommandBufferUsage = { oneTimeSubmit: 1, renderPassContinue: 2 } as const;
export const DynamicState = {
  viewport: 0,
  scissor: 1,
  viewportWithCount: 1000267003,
  scissorWithCount: 1000267004,
} as const;
export const Format = { none: 0, rgba8: 37, int: 99, float: 100, float4: 109, depth32: 126 } as const;
export const FormatFeature = { depthAttachment: 0x200 } as const;
export const ImageUsage = { transfer: 3, storage: 8, color: 0x10, depth: 0x20 } as const;
export const Layout = { undefined: 0, general: 1, color: 2, depth: 3, transferSrc: 6, transferDst: 7 } as const;
export const Level = { primary: 0, secondary: 1 } as const;
export const LoadOp = { load: 0, clear: 1 } as const;
export const Memory = { deviceLocal: 1, hostVisible: 2, hostCoherent: 4, hostCached: 8 } as const;
export const MessageType = { general: 1, validation: 2 } as const;
export const Severity = { warning: 0x100, error: 0x1000 } as const;
export const ShaderStage = { vertex: 1, geometry: 8, fragment: 0x10 } as const;
export const Topology = { 'point-list': 0, 'line-list': 1, 'triangle-list': 3, 'triangle-strip': 4 } as const;

/** The errors of VkResult, from -1 down. */
export const ERRORS = [
  'OUT_OF_HOST_MEMORY',
  'OUT_OF_DEVICE_MEMORY',
  'INITIALIZATION_FAILED',
  'DEVICE_LOST',
  'MEMORY_MAP_FAILED',
  'LAYER_NOT_PRESENT',
  'EXTENSION_NOT_PRESENT',
  'FEATURE_NOT_PRESENT',
  'INCOMPATIBLE_DRIVER',
  'TOO_MANY_OBJECTS',
  'FORMAT_NOT_SUPPORTED',
  'FRAGMENTED_POOL',
  'UNKNOWN',
];
