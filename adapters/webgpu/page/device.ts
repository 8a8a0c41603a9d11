const SOFTWARE = /swiftshader|llvmpipe|lavapipe|warp|basic render/i;

/** A device with the default limits, on a GPU if there is one. */
export async function openDevice(): Promise<{ device: GPUDevice; description: string }> {
  if (!navigator.gpu) throw new Error('this browser has no WebGPU');
  const adapter =
    (await navigator.gpu.requestAdapter()) ?? (await navigator.gpu.requestAdapter({ forceFallbackAdapter: true }));
  if (!adapter) throw new Error('the browser offers no WebGPU adapter');
  const wanted: GPUFeatureName[] = ['depth-clip-control'];
  const device = await adapter.requestDevice({ requiredFeatures: wanted.filter((name) => adapter.features.has(name)) });
  return { device, description: describe(adapter.info) };
}

function describe({ vendor, architecture, description, isFallbackAdapter }: GPUAdapterInfo): string {
  const name = description || `${vendor} ${architecture}`.trim() || 'unnamed adapter';
  return `${name} (${isFallbackAdapter || SOFTWARE.test(name) ? 'software' : 'GPU'})`;
}
