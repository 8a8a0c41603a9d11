// Builds dist/: the Node modules with tsc, the browser bundles with esbuild, and the Direct3D host's source as it is.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeSuiteRegistry } from './suite-registry.js';

const STAMP = '.cache/build-stamp';
const BIN = 'dist/cli/main.js';
const BUNDLES = {
  'adapters/webgpu/page/main.ts': 'dist/adapters/webgpu/page.bundle.js',
  'adapters/webgl/page/main.ts': 'dist/adapters/webgl/page.bundle.js',
  'reports/viewer/main.ts': 'dist/reports/viewer.bundle.js',
  'reports/viewer/style.css': 'dist/reports/viewer.bundle.css',
};

function hashOfInputs() {
  const sources = JSON.parse(readFileSync('tsconfig.json', 'utf8')).include.flatMap((path) =>
    statSync(path).isFile() ? path : readdirSync(path, { recursive: true }).map((name) => join(path, name)),
  );
  const hash = createHash('sha256');
  for (const path of [...sources.sort(), 'scripts/build.js', 'tsconfig.json', 'package.json']) {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

async function build() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  if (spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status !== 0) process.exit(1);
  const esbuild = await import('esbuild');
  for (const [entry, outfile] of Object.entries(BUNDLES)) {
    await esbuild.build({ entryPoints: [entry], outfile, bundle: true, minify: true, target: 'es2022' });
  }
  // Every command loads the cases, and Node takes longer over their many small modules than over expanding them.
  const cases = 'dist/suites/index.js';
  await esbuild.build({ entryPoints: [cases], outfile: cases, allowOverwrite: true, bundle: true, format: 'esm' });
  cpSync('adapters/direct3d/host', 'dist/adapters/direct3d/host', { recursive: true });
  chmodSync(BIN, 0o755);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
writeSuiteRegistry();
// In a clone, npm runs this before every `npx viewport-cts`, so with nothing changed it must be quick and touch nothing.
const inputs = hashOfInputs();
if (!existsSync(BIN) || !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== inputs) {
  for (const stale of [STAMP, 'dist']) rmSync(stale, { recursive: true, force: true });
  await build();
  mkdirSync('.cache', { recursive: true });
  writeFileSync(STAMP, inputs);
}
