import koffi from 'koffi';
import { received } from './commands.js';
import { Memory } from './constants.js';
import type { Device } from './device.js';
import type { Handle } from './structs.js';

const LEAST_BYTES = 1 << 20;
const MAPPABLE = Memory.hostVisible | Memory.hostCoherent;

/** A buffer that stays mapped, and is replaced when a scene needs a larger one. */
export class HostBuffer {
  handle: Handle = 0n;
  private memory: Handle = 0n;
  private bytes: Buffer = Buffer.alloc(0);

  constructor(
    private readonly device: Device,
    private readonly usage: number,
  ) {}

  /** Its first `length` bytes. What they held is lost. */
  reserve(length: number): Buffer {
    if (length > this.bytes.length) {
      this.close();
      const { device } = this;
      const size = Math.max(length, LEAST_BYTES);
      this.handle = device.create('Buffer', { size, usage: this.usage });
      this.memory = device.back('Buffer', this.handle, [MAPPABLE | Memory.hostCached, MAPPABLE]);
      const address = received(device.vk.vkMapMemory, device.handle, this.memory, 0, size, 0);
      this.bytes = Buffer.from(koffi.view(address, size));
    }
    return this.bytes.subarray(0, length);
  }

  close(): void {
    this.device.destroy('Buffer', this.handle);
    this.device.vk.vkFreeMemory(this.device.handle, this.memory, null);
    [this.handle, this.memory, this.bytes] = [0n, 0n, Buffer.alloc(0)];
  }
}
