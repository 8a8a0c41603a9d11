// A cause as a bug report in Markdown, for a reader who has never heard of the suite.
import { loadPicture } from '../harness/results/stored-picture.js';
import { emulationOf } from '../harness/results/summary.js';
import type { Cause, Results } from '../spec/results.js';
import { findRule, sourcesFor } from '../spec/rules/index.js';
import type { Scene } from '../spec/scene.js';
import { CERTAINTIES, checkCommand, fileName, loggedFailure, reachOf, scenePaths, type Numbered } from './causes.js';
import { code, codeBlock, prose } from './markdown-text.js';
import { pictureLines } from './picture-text.js';
import { rowOrderNote, sceneHeading, sceneJson, sceneLines } from './scene-text.js';

const CALL_LINES = 60;
const CASES_NAMED = 5;
/** GitHub takes 65,536 characters in an issue. */
const SCENES_LIMIT = 30_000;

export function bugReport({ suite }: Results, numbered: Numbered): string {
  const { run, cause, failures } = numbered;
  const { name, device, driver, environment = {} } = run.adapter;
  const emulation = emulationOf(run, cause.scene.profile);
  const versions = [
    `Backend: ${code(name)}`,
    driver && `Driver: ${code(driver)}`,
    device && `Device: ${code(device)}`,
    ...Object.entries(environment).map(([variable, value]) => `With ${code(`${variable}=${value}`)}`),
    emulation && `Emulated: ${prose(emulation)}`,
    `Found by viewport-cts ${prose(suite.version)}, in ${reachOf(failures)}`,
    cause.certainty && `Diagnosis: ${cause.certainty}. ${CERTAINTIES[cause.certainty]}`,
  ];
  const calls = (scene: Scene): string =>
    codeBlock([`// ${sceneHeading(scene)}`, ...sceneLines(scene, CALL_LINES)], 'cpp');
  const logged = loggedFailure(numbered);
  const blocks = [
    `# ${prose(cause.summary)}`,
    versions.flatMap((line) => (line ? [`- ${line}`] : [])).join('\n'),
    '## Calls',
    ...(cause.earlier?.length
      ? [
          'It shows only after this has run on the same device:',
          ...cause.earlier.map(calls),
          'Then, from the default state:',
        ]
      : []),
    calls(cause.scene),
    'A target starts as opaque black. Vertices are in clip space, and a draw writes one colour.',
    ...outcome(cause),
    ...(logged ? [`During ${code(logged.id)}, the backend logged:`, codeBlock([logged.log], 'text')] : []),
    ...source(cause),
    '## To reproduce',
    ...reproduction(numbered),
    'Cases that fail for this cause:',
    [
      ...failures.slice(0, CASES_NAMED).map(({ id }) => `- ${code(id)}`),
      ...(failures.length > CASES_NAMED ? [`- and ${failures.length - CASES_NAMED} more`] : []),
    ].join('\n'),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function outcome({ scene, message, expected, actual }: Cause): string[] {
  const pixels = expected && actual ? pictureLines(loadPicture(expected), loadPicture(actual)) : [];
  const blocks = [
    ...(message ? [`What is wrong: ${prose(message)}.`] : []),
    ...(pixels.length > 0 ? [codeBlock(pixels, 'text'), rowOrderNote(scene) ?? ''] : []),
  ];
  return blocks.length > 0 ? ['## Expected and actual', ...blocks] : [];
}

function source({ rule: id, scene }: Cause): string[] {
  const rule = id === undefined ? undefined : findRule(id);
  if (!rule) return [];
  const links = sourcesFor(rule, scene.profile).map(({ title, url }) => `- [${title}](<${url}>)`);
  return ['## Source', `Rule \`${rule.id}\`: ${rule.statement}`, ...(links.length > 0 ? [links.join('\n')] : [])];
}

function reproduction(numbered: Numbered): string[] {
  const { earlier = [], scene } = numbered.cause;
  const texts = [...earlier, scene].map((one) => sceneJson(one).trimEnd());
  const names = scenePaths(numbered).map(fileName);
  const files =
    texts.join().length > SCENES_LIMIT
      ? [`Too long to quote, and to be attached: ${names.map(code).join(', ')}.`]
      : texts.flatMap((text, at) => [`Save this as ${code(names[at]!)}:`, codeBlock([text], 'json')]);
  return [...files, codeBlock([checkCommand(numbered, fileName)], 'sh')];
}
