// What a trial expects, and what a backend made of it, in the one form that is compared.
import { predict } from '../../reference/render.js';
import type { AdapterInfo } from '../../spec/adapter.js';
import { limitsOf } from '../../spec/limits.js';
import type { Outcome } from '../../spec/outcome.js';
import { colorPlaneName, type Picture, type Plane } from '../../spec/picture.js';
import { hasFeature, targetsOf, type Scene } from '../../spec/scene.js';
import type { Trial } from '../../suites/case.js';
import { paint, type Allocate } from '../../suites/paint.js';

/** Only the reference as an oracle reads what the backend declares. With no backend, the limits are the usual ones. */
export function expectedPicture(
  { scene, expectation }: Trial,
  backend?: Pick<AdapterInfo, 'subPixelBits' | 'limits'>,
  allocate?: Allocate,
): Picture {
  if (expectation.kind === 'pixels') return paint(scene, expectation, allocate);
  if (expectation.kind === 'rejected') return { status: 'rejected', message: 'The API refuses this scene.' };
  const { expected } = predict(scene, backend?.subPixelBits, backend && limitsOf(scene.profile, backend.limits));
  if (expected.status === 'unsupported') throw new Error(`no backend can express the scene: ${expected.message}`);
  return expected;
}

const lent: ArrayBuffer[] = [];
const MOST_LENT = { images: 4, bytes: 2 ** 23 };

/** Memory for a picture that is done with before the next is made. Fresh memory costs more than the painting. */
export function scratch(): Allocate {
  let next = 0;
  return (bytes) => {
    if (next === MOST_LENT.images || bytes > MOST_LENT.bytes) return new ArrayBuffer(bytes);
    if ((lent[next]?.byteLength ?? -1) < bytes) lent[next] = new ArrayBuffer(bytes);
    return lent[next++]!;
  };
}

export function actualPicture(scene: Scene, outcome: Exclude<Outcome, { status: 'unsupported' }>): Picture {
  if (outcome.status === 'rejected') return { status: 'rejected', message: outcome.message };
  const planes = targetsOf(scene).map(({ width, height }, target): Plane => {
    const pixels = target === 0 ? outcome.color : outcome.extraColors![target - 1]!;
    // The comparison reads whole pixels, which needs them aligned.
    const aligned = pixels.byteOffset % 4 === 0;
    const data = aligned ? new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.length) : new Uint8Array(pixels);
    return { name: colorPlaneName(target), kind: 'color', width, height, data };
  });
  const { width, height } = scene.target;
  if (hasFeature(scene, 'depth')) planes.push({ name: 'depth', kind: 'depth', width, height, data: outcome.depth! });
  const reads = scene.commands.some(({ op }) => op === 'readState');
  return { status: 'rendered', planes, readbacks: reads ? outcome.readbacks : undefined };
}
