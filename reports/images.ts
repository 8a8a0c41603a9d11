// Expected, actual and diff PNGs of each fail and warn, for CI artifacts.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { PNG } from 'pngjs';
import { comparePlanes } from '../harness/judge/compare.js';
import { loadPicture } from '../harness/results/stored-picture.js';
import { fileError } from '../harness/support/text-file.js';
import type { Plane } from '../spec/picture.js';
import type { CaseResult, Results, StoredPicture } from '../spec/results.js';
import { groupBy } from '../harness/support/group.js';
import { IMAGE_FOLDER } from './own-files.js';
import { counterpart, diffPixels, planesOf, visiblePixels } from './pixels.js';

type StoredPlane = Extract<StoredPicture, { status: 'rendered' }>['planes'][number];

export interface Image {
  /** Relative to the output folder. */
  path: string;
  plane: StoredPlane;
  /** For a diff, the actual plane that `plane` is compared with. */
  against?: StoredPlane;
}

/** Decides which files to write, and records them in each result's `images` in place of what was there. */
export function nameImages({ runs }: Results): Image[] {
  return runs.flatMap(({ adapter, results }, at) => {
    // Starting with a number or a profile keeps clear of "..", and of the names that Windows reserves.
    const folder = `${IMAGE_FOLDER}/${at + 1}-${safeName(adapter.name, 32).replaceAll('.', '_')}`;
    const taken = new Set<string>();
    return results.flatMap((result) => {
      if (result.images) delete result.images;
      if (!result.evidence || (result.status !== 'fail' && result.status !== 'warn')) return [];
      const name = `${result.profile}_${safeName(result.id.slice(result.id.indexOf('/') + 1), 110)}`;
      const images = imagesOf(result, `${folder}/${claim(name, taken)}`);
      result.images = images.map(({ path }) => path);
      return images;
    });
  });
}

function safeName(text: string, length: number): string {
  return text.slice(0, length).replace(/[^\w=+.-]/g, '_');
}

/** Numbers a name until it differs from the taken ones in more than letter case. */
function claim(name: string, taken: Set<string>): string {
  let free = name;
  for (let copy = 2; taken.has(free.toLowerCase()); copy++) free = `${name}-${copy}`;
  taken.add(free.toLowerCase());
  return free;
}

/** Shows the planes that are wrong, or where the fault is not in the pixels, the first. */
function imagesOf({ evidence, wrong }: CaseResult, stem: string): Image[] {
  const [expected, actual] = [planesOf(evidence?.expected), planesOf(evidence?.actual)];
  const planes = (expected.length > 0 ? expected : actual).filter(({ name }, at) =>
    wrong ? wrong.some(({ plane }) => plane === name) : at === 0,
  );
  return planes.flatMap((plane) => {
    const path = (view: string): string => `${stem}-${plane.name}-${view}.png`;
    const [wanted, got] = [counterpart(plane, expected), counterpart(plane, actual)];
    return [
      wanted && { path: path('expected'), plane: wanted },
      got && { path: path('actual'), plane: got },
      wanted && got && { path: path('diff'), plane: wanted, against: got },
    ].filter((image) => image !== undefined);
  });
}

export function writeImages(folder: string, images: Image[]): void {
  const made = new Set<string>();
  // Profiles and backends share most of their pictures, and each is encoded once.
  for (const alike of groupBy(images, contentKey).values()) {
    const png = encode(alike[0]!);
    for (const image of alike) {
      const path = join(folder, image.path);
      try {
        if (!made.has(dirname(path))) mkdirSync(dirname(path), { recursive: true });
        made.add(dirname(path));
        writeFileSync(path, png);
      } catch (error) {
        throw fileError('write', path, error);
      }
    }
  }
}

function contentKey({ plane: { kind, width, data, open }, against }: Image): string {
  return [kind, width, data, against && open, against?.data].join();
}

let encoder: typeof PNG | undefined;

function encode({ plane, against }: Image): Buffer {
  // A run with no failures does not pay for loading it.
  encoder ??= (createRequire(import.meta.url)('pngjs') as { PNG: typeof PNG }).PNG;
  const shown = load(plane);
  const data = against ? diffPixels(shown, comparePlanes(shown, load(against))) : visiblePixels(shown);
  const picture = { width: plane.width, height: plane.height, data: Buffer.from(data) } as PNG;
  // Trying every filter on every row, as pngjs does by default, gains nothing on flat colours.
  return encoder.sync.write(picture, { filterType: 0, deflateLevel: 3, deflateStrategy: 0 });
}

function load(plane: StoredPlane): Plane {
  return planesOf(loadPicture({ status: 'rendered', planes: [plane] }))[0]!;
}
