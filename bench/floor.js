// The least that a WebGPU run can cost: start a browser, draw some 64x64 passes in one batch, and read them back.
// Its one argument is JSON: { path, args, env, passes }.
/* global GPUBufferUsage, GPUMapMode, GPUTextureUsage */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { launch } from 'puppeteer-core';

async function drawAndReadBack(passes) {
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  const module = device.createShaderModule({
    code: `@vertex fn v(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
             return vec4f(f32(i & 1) * 4 - 1, f32(i & 2) * 2 - 1, 0.5, 1);
           }
           @fragment fn f() -> @location(0) vec4f { return vec4f(0, 1, 0, 1); }`,
  });
  const format = 'rgba8unorm';
  const pipeline = device.createRenderPipeline({
    layout: 'auto',
    vertex: { module },
    fragment: { module, targets: [{ format }] },
  });
  const texture = device.createTexture({
    size: [64, 64],
    format,
    usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC,
  });
  const bytes = 64 * 64 * 4;
  const buffer = device.createBuffer({
    size: passes * bytes,
    usage: GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ,
  });
  const colorAttachments = [{ view: texture.createView(), loadOp: 'clear', storeOp: 'store' }];
  const encoder = device.createCommandEncoder();
  for (let at = 0; at < passes; at++) {
    const pass = encoder.beginRenderPass({ colorAttachments });
    pass.setPipeline(pipeline);
    pass.setViewport(at % 32, 8, 32, 32, 0, 1);
    pass.setScissorRect(0, 0, 64, 24);
    pass.draw(3);
    pass.end();
    encoder.copyTextureToBuffer({ texture }, { buffer, offset: at * bytes, bytesPerRow: 256 }, [64, 64]);
  }
  device.queue.submit([encoder.finish()]);
  await buffer.mapAsync(GPUMapMode.READ);
  // One lit pixel of each pass shows that the work was done. The pixels never leave the page.
  const pixels = new Uint8Array(buffer.getMappedRange());
  return Array.from({ length: passes }, (_, at) => pixels[at * bytes + (10 * 64 + 31) * 4 + 1]).every(
    (green) => green === 255,
  );
}

const { path, args, env, passes } = JSON.parse(process.argv[2]);
const server = createServer((_, response) => response.setHeader('content-type', 'text/html').end('<!doctype html>'));
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await launch({
  executablePath: path,
  args,
  env: { ...process.env, ...env },
  ignoreDefaultArgs: true,
  pipe: true,
});
const [page] = await browser.pages();
await page.goto(`http://127.0.0.1:${server.address().port}/`);
const drawn = await page.evaluate(drawAndReadBack, passes);
await browser.close();
server.close();
if (!drawn) throw new Error('the passes were not drawn');
