// The reference over the line protocol, with the greeting and the faults that the file named by its argument describes.
// It reads that file at each start, so a test can change the backend and keep the command.
import { appendFileSync, readFileSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { encodeAnswer } from '../../dist/adapters/process/wire.js';
import { renderReference } from '../../dist/reference/render.js';

const file = process.argv[2];
appendFileSync(`${file}.starts`, '.');
const starts = readFileSync(`${file}.starts`).length;
/** `fault` is the body of a function of the names below. It may change `outcome`, or return another. */
const { greeting, laterGreeting, startLog = '', fault = '' } = JSON.parse(readFileSync(file, 'utf8'));
const misbehave = new Function('{ scene, outcome, slot, earlier, starts, log, spoil, hang }', fault);

const log = (text) => void process.stderr.write(text);
const send = (message) => process.stdout.write(`${JSON.stringify(message)}\n`);
const hang = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
writeSync(2, startLog);
send({ protocol: 1, name: 'scripted', profiles: ['d3d11', 'd3d12'], ...greeting, ...(starts > 1 && laterGreeting) });

/** For each scene so far, the slot that its last draw went to. */
const earlier = [];
for await (const line of createInterface({ input: process.stdin })) {
  const { id, scene } = JSON.parse(line);
  const outcome = renderReference(scene);
  const slot = scene.commands.findLast(({ op }) => op === 'draw')?.viewportIndices?.[0];
  const spoil = () => void outcome.color?.fill(77);
  send(encodeAnswer(id, misbehave({ scene, outcome, slot, earlier, starts, log, spoil, hang }) ?? outcome));
  earlier.push(slot);
}
