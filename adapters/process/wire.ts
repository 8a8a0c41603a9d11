import type { AdapterInfo } from '../../spec/adapter.js';
import type { Outcome } from '../../spec/outcome.js';
import { RunReader, RunWriter } from '../../spec/runs.js';
import type { Scene, Size } from '../../spec/scene.js';
import { parseWith } from '../../spec/schemas/parse.js';
import { answerSchema, greetingSchema } from '../../spec/schemas/protocol.js';

export type Message = Record<string, unknown>;

export const MESSAGE_START = /\{\s*"/;
const IMAGE_START = /"(color|depth)": ?"/;
/** How far into a line, or beyond an image, the next image is looked for. */
const IMAGE_WITHIN = 200;
const ANSWER_STATUSES: unknown[] = ['rendered', 'rejected', 'unsupported'];
/** The start of a greeting or an answer, in JSON or in what a language prints in place of it. */
const LOOKS_LIKE_A_MESSAGE = /^\{(\s*"id":\s*\d|.*["'](protocol|rendered|rejected|unsupported)["'])/;

/**
 * Reads a line of a backend's stdout. Returns nothing for chatter, which may also stand before a message on the same
 * line. Throws if the line was meant as a message and is not JSON.
 */
export function readMessage(line: string): Message | undefined {
  const start = line.search(MESSAGE_START);
  const json = start < 0 ? undefined : (parseAroundImages(line.slice(start)) ?? parseObject(line.slice(start)));
  if (!json) {
    if (LOOKS_LIKE_A_MESSAGE.test(line)) throw new Error(`not valid JSON: ${line.slice(0, 120)}`);
    return undefined;
  }
  // Many languages write an absent field as null.
  return isMessage(json) ? Object.fromEntries(Object.entries(json).filter(([, value]) => value !== null)) : undefined;
}

/** Structured logs have ids and statuses too, so one such key alone does not make a message. */
function isMessage(json: Message): boolean {
  if ('protocol' in json || 'profiles' in json) return 'name' in json || ('protocol' in json && 'profiles' in json);
  return ANSWER_STATUSES.includes(json.status) || ('id' in json && ('status' in json || 'color' in json));
}

/** Most of an answer is its images, which have no escapes to undo. */
function parseAroundImages(text: string): Message | undefined {
  const images: Record<string, string> = {};
  let [around, rest] = ['', text];
  for (let found; (found = IMAGE_START.exec(rest.slice(0, IMAGE_WITHIN)));) {
    const start = found.index + found[0].length;
    const image = rest.slice(start, Math.max(start, rest.indexOf('"', start)));
    if (!image || image.includes('\\') || found[1]! in images) return undefined;
    images[found[1]!] = image;
    around += `${rest.slice(0, start)}\\u0000`;
    rest = rest.slice(start + image.length);
  }
  const json = around ? parseObject(around + rest) : undefined;
  return json && Object.keys(images).every((name) => json[name] === '\0') ? { ...json, ...images } : undefined;
}

function parseObject(text: string): Message | undefined {
  try {
    return JSON.parse(text) as Message;
  } catch {
    return undefined;
  }
}

/** The descriptive fields are only ever shown, so one of an unexpected type is shown as its JSON. */
export function decodeGreeting(message: Message): AdapterInfo {
  const greeting = { ...message };
  for (const field of ['device', 'driver', 'emulated'] as const) {
    const value = greeting[field];
    if (!greetingSchema.shape[field].safeParse(value).success)
      greeting[field] = value ? JSON.stringify(value) : undefined;
  }
  for (const field of ['unavailable', 'environment'] as const) {
    if (!greetingSchema.shape[field].safeParse(greeting[field]).success) delete greeting[field];
  }
  return parseWith(greetingSchema, greeting);
}

/**
 * Turns an answer into an outcome. Throws if it is malformed, or if it reports an error of the backend's own. `runsOf` is
 * the scene, if its images were asked for as runs.
 */
export function decodeAnswer(message: Message, runsOf?: Scene): Outcome {
  const answer = parseWith(answerSchema, message);
  if (answer.status === 'error') throw new Error(answer.message);
  if (answer.status !== 'rendered') return { status: answer.status, message: answer.message };
  const decode = (text: string, field: string, size?: Size): Uint8Array =>
    size ? fromRuns(fromBase64(text, field), field, size) : fromBase64(text, field);
  const depth = answer.depth === undefined ? undefined : decode(answer.depth, 'depth', runsOf?.target);
  if (depth && depth.length % 4 !== 0) throw new Error(`depth: ${depth.length} bytes is not a whole number of floats`);
  return {
    status: 'rendered',
    color: decode(answer.color, 'color', runsOf?.target),
    depth: depth && new Float32Array(depth.buffer),
    extraColors: answer.extraColors?.map((text, at) => decode(text, `extraColors[${at}]`, runsOf?.extraTargets?.[at])),
    readbacks: answer.readbacks,
  };
}

export function requestLine(id: number, scene: Scene, { fresh = false, runs = false } = {}): string {
  return `${JSON.stringify({ id, fresh: fresh || undefined, runs: runs || undefined, scene })}\n`;
}

export function encodeAnswer(id: number, outcome: Outcome, asRuns = false): Message {
  if (outcome.status !== 'rendered') return { id, status: outcome.status, message: outcome.message };
  const { status, color, depth, extraColors, readbacks } = outcome;
  const encode = (image: ArrayBufferView): string => toBase64(asRuns ? toRuns(image) : image);
  return {
    id,
    status,
    color: encode(color),
    depth: depth && encode(depth),
    extraColors: extraColors?.map(encode),
    readbacks,
  };
}

function toRuns({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint32Array {
  const pixels =
    byteOffset % 4 === 0
      ? new Uint32Array(buffer, byteOffset, byteLength / 4)
      : new Uint32Array(buffer.slice(byteOffset, byteOffset + byteLength));
  const writer = new RunWriter();
  writer.append(pixels);
  return writer.finish();
}

function fromRuns(bytes: Uint8Array, field: string, { width, height }: Size): Uint8Array {
  const reader = bytes.length % 8 === 0 ? new RunReader(new Uint32Array(bytes.buffer)) : undefined;
  const pixels = reader?.read(width * height);
  if (!pixels || !reader?.isDone) throw new Error(`${field}: not runs that add up to ${width}x${height} pixels`);
  return new Uint8Array(pixels);
}

function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  return Buffer.from(buffer, byteOffset, byteLength).toString('base64');
}

function fromBase64(text: string, field: string): Uint8Array {
  const bytes = Buffer.from(text, 'base64');
  // It passes over foreign characters in silence, and reads a wide one as its low byte.
  const isPlain =
    text.length % 4 === 0 &&
    bytes.length === Buffer.byteLength(text, 'base64') &&
    Buffer.byteLength(text) === text.length;
  if (!isPlain && /[^\w+/=\s-]/.test(text)) throw new Error(`${field}: not base64`);
  return bytes.length === bytes.buffer.byteLength ? new Uint8Array(bytes.buffer) : new Uint8Array(bytes);
}
