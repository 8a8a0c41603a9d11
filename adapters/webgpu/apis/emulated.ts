// What the adapter does itself on each profile that WebGPU only stands in for.
const ON_THE_GPU = 'WebGPU does the transform, clipping and scissoring.';
const DIRECT3D = `The adapter keeps the slots, skips invalid calls, splits draws by index and derives the implicit scissor. ${ON_THE_GPU} No Direct3D driver is tested.`;

export const EMULATED = {
  d3d10: DIRECT3D,
  d3d11: `${DIRECT3D} Command lists are replayed as plain draws.`,
  d3d12: `${DIRECT3D} Bundles are replayed as plain draws.`,
  metal: `The adapter keeps the slots, validates the calls and splits draws by index. ${ON_THE_GPU} No Metal driver is tested.`,
};
