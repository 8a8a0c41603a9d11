// The reference over the line protocol, misbehaving in the way that its first argument names.
// Most faults strike only scenes that draw to slot 3.
import { spawn } from 'node:child_process';
import { writeFileSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { encodeAnswer } from '../../dist/adapters/process/wire.js';
import { renderReference } from '../../dist/reference/render.js';

const [mode, pidFile] = process.argv.slice(2);
const send = (message) => {
  const line = JSON.stringify(message);
  process.stdout.write(
    mode === 'chatty'
      ? `MESA: a {warning}\r\n{"level":"info","id":7}\r\n{"status":"busy"}\r\nno line end: ${line}\r\n`
      : `${line}\n`,
  );
};
const blank = (answer) => ({ ...answer, color: Buffer.alloc(64 * 48 * 4).toString('base64') });

function hang() {
  // One child stays in the process group and one leaves it.
  const children = [false, true].map((detached) =>
    spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)'], { detached, stdio: 'inherit' }),
  );
  if (pidFile) writeFileSync(pidFile, JSON.stringify([process.pid, ...children.map(({ pid }) => pid)]));
  process.on('SIGTERM', () => undefined);
}

function crash() {
  writeSync(2, `${'noise\n'.repeat(3000)}assertion failed: slot < 3 \x1b[2J\n`);
  process.exit(70);
}

let scenesSeen = 0;
const FAULTS = {
  crash,
  hang,
  wrong: (answer) => send(blank(answer)),
  leaky: (answer) => send(scenesSeen > 1 ? blank(answer) : answer),
  short: (answer) => send({ ...answer, color: answer.color.slice(0, 400) }),
  'not-base64': (answer) => send({ ...answer, color: `!${answer.color}` }),
  'unknown-id': (answer) => send({ ...answer, id: 999 }),
  'unknown-status': (answer) => send({ ...answer, status: 'ok' }),
  'cut-off': (answer) => console.log(JSON.stringify(answer).slice(0, 60)),
  'dies-mid-answer': (answer) => {
    writeSync(1, JSON.stringify(answer).slice(0, 60));
    process.kill(process.pid, 'SIGKILL');
  },
  'endless-line': () => process.stdout.write(`{"color":"${'A'.repeat(8_000_000)}`),
  unsupported: ({ id }) => send({ id, status: 'unsupported', message: 'no slot 3 here' }),
};

if (mode === 'chatty') process.stdout.write('\uFEFF');
if (mode !== 'mute') send({ protocol: 1, name: 'unruly', profiles: ['d3d11', 'd3d12'], features: [], emulated: true });
for await (const line of createInterface({ input: process.stdin })) {
  const { id, scene } = JSON.parse(line);
  const answer = encodeAnswer(id, renderReference(scene));
  scenesSeen++;
  if (
    (mode === 'crash-on-draws' && scene.commands.some(({ op }) => op === 'draw')) ||
    (mode === 'crash-on-d3d11' && scene.profile === 'd3d11')
  )
    crash();
  else if (mode === 'always-unsupported') FAULTS.unsupported(answer);
  else if (FAULTS[mode] && scene.commands.some((command) => command.viewportIndices?.includes(3))) FAULTS[mode](answer);
  else send(answer);
}
