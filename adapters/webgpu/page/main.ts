/// <reference types="@webgpu/types" />
import { serve } from '../../browser/page/serve.js';
import { LANES } from '../../browser/wire.js';
import { openDevice } from './device.js';
import { createPipelineCache } from './pipelines.js';
import { renderScenes } from './render.js';
import { createResources } from './resources.js';

serve(async (fail) => {
  const { device, description } = await openDevice();
  let isClosed = false;
  void device.lost.then(({ message }) => isClosed || fail(`the WebGPU device was lost: ${message}`));
  const pipelineFor = createPipelineCache(device);
  const lanes = Array.from({ length: LANES }, () => createResources(device, pipelineFor));
  return {
    greeting: { device: description },
    render: (scenes, lane) => renderScenes(lanes[lane]!, scenes),
    close() {
      isClosed = true;
      device.destroy();
    },
  };
});
