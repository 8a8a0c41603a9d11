// A scene as plain text: the calls of its API for a person, and the file for `check`.
import { counted, shortened } from '../harness/support/text.js';
import { hasFeature, targetsOf, type Scene } from '../spec/scene.js';
import { apiCalls, type Call } from './api-calls.js';
import { DIALECTS } from './apis/index.js';

/** A call shows this many runs of equal elements, or this many vertices. */
const ITEMS_SHOWN = 16;
const LINE_WIDTH = 120;

/** Such as "d3d11, 16x16 target". */
export function sceneHeading(scene: Scene): string {
  return `${scene.profile}, ${targetsText(scene)}`;
}

export function targetsText(scene: Scene): string {
  const texts = targetsOf(scene).map(({ width, height, samples, level, layer, storage }) => {
    const notes = [
      samples && `${samples} samples a pixel`,
      level !== undefined && `mip level ${level}`,
      layer !== undefined && `array layer ${layer}`,
      storage && 'a storage image, with nothing attached',
    ].filter(Boolean);
    return `${width}x${height} target${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`;
  });
  return texts.join(' and ') + (hasFeature(scene, 'depth') ? ' with depth' : '');
}

/** For an API in whose windows y runs upwards, a warning that the pictures are the other way up. */
export function rowOrderNote({ profile }: Scene): string | undefined {
  return DIALECTS[profile].rowZero === 'bottom'
    ? 'Row y = 0 is at the top, as it is read back; a window has it at the bottom.'
    : undefined;
}

/** At most `limit` lines. A call's elements stand in its line where they fit, and below it otherwise. */
export function sceneLines(scene: Scene, limit: number, width = LINE_WIDTH): string[] {
  const calls = apiCalls(scene);
  const roomy = calls.flatMap((call) => callLines(call, width));
  if (roomy.length <= limit) return roomy;
  const tight = calls.flatMap((call) => callLines(call, Infinity));
  return tight.length <= limit
    ? tight
    : [...tight.slice(0, limit - 1), `… and ${counted(tight.length - limit + 1, 'more call')}`];
}

function callLines(call: Call, width: number): string[] {
  const { text, comment, color, draw, nested, shape } = call;
  const indent = nested ? '  ' : '';
  const items = itemsOf(call);
  const line = (code: string, ...notes: (string | undefined)[]): string => {
    const note = notes.filter(Boolean).join(': ');
    return indent + code + (note && `  // ${note}`);
  };
  const about = [comment, color && `rgba(${color.join(', ')})`].filter(Boolean).join(', ');
  if (items.length === 0 || shape) return [line(text, about, shape)];

  const joined = shortened(items.join(draw ? ' ' : ', '), 2 * LINE_WIDTH);
  const whole = draw || !text.includes('…') ? line(text, about, joined) : line(text.replace('…', joined), about);
  if (whole.length <= width) return [whole];
  return [line(text, about), ...(draw ? inThrees(items) : items).map((item) => `${indent}    ${item}`)];
}

const inThrees = (items: string[]): string[] =>
  items.flatMap((_, at) => (at % 3 === 0 ? [items.slice(at, at + 3).join(' ')] : []));

/** Neighbouring slots with one value are written once, as `[1..15] {…}`. */
function itemsOf({ items }: Call): string[] {
  if (!items) return [];
  const { count, first } = items;
  const texts: string[] = [];
  let at = 0;
  while (at < count && texts.length < ITEMS_SHOWN) {
    const [start, value] = [at, items.at(at++)];
    while (first !== undefined && at < count && items.at(at) === value) at++;
    const slots =
      first === undefined || count === 1 ? '' : `[${first + start}${at - start > 1 ? `..${first + at - 1}` : ''}] `;
    texts.push(slots + value);
  }
  return at < count ? [...texts, `and ${count - at} more`] : texts;
}

/** JSON with one command a line. */
export function sceneJson({ commands, ...rest }: Scene): string {
  const fields = Object.entries(rest).flatMap(([key, value]) =>
    value === undefined ? [] : [`  "${key}": ${JSON.stringify(value)},\n`],
  );
  const lines = commands.map((command) => `    ${JSON.stringify(command)}`);
  return `{\n${fields.join('')}  "commands": [\n${lines.join(',\n')}\n  ]\n}\n`;
}
