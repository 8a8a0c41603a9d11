// Pictures as results.json holds them.
import { deflateSync, inflateSync } from 'node:zlib';
import type { Picture, Plane } from '../../spec/picture.js';
import type { StoredPicture } from '../../spec/results.js';

export function storePicture(picture: Picture): StoredPicture {
  if (picture.status === 'rejected') return picture;
  const pack = (data: Uint8Array | Float32Array): string => deflateSync(data, { level: 3 }).toString('base64');
  const planes = picture.planes.map(({ data, open, ...plane }) => ({
    ...plane,
    data: pack(data),
    open: open?.includes(1) ? pack(open) : undefined,
  }));
  return { status: 'rendered', planes, readbacks: picture.readbacks };
}

/** Throws if the pixels are damaged. */
export function loadPicture(stored: StoredPicture): Picture {
  if (stored.status === 'rejected') return stored;
  const planes = stored.planes.map(({ name, kind, width, height, data, open }): Plane => {
    const bytes = unpack(data, width * height * 4);
    const common = { name, width, height, open: open === undefined ? undefined : unpack(open, width * height) };
    return kind === 'color'
      ? { ...common, kind, data: bytes }
      : { ...common, kind, data: new Float32Array(bytes.buffer, 0, width * height) };
  });
  return { status: 'rendered', planes, readbacks: stored.readbacks };
}

function unpack(text: string, length: number): Uint8Array {
  // With room to spare, it comes out in one piece.
  const bytes = inflateSync(Buffer.from(text, 'base64'), { maxOutputLength: length, chunkSize: length + 64 });
  if (bytes.length !== length) throw new Error(`an image has ${bytes.length} bytes in place of ${length}`);
  return bytes.byteOffset === 0 ? new Uint8Array(bytes.buffer, 0, length) : new Uint8Array(bytes);
}
