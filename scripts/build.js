// Builds dist/: the Node modules with tsc, the browser bundles with esbuild, and the Direct3D host's source as it is.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writeSuiteRegistry } from './suite-registry.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const BUILD_INFO = '.cache/tsbuildinfo';
const BUNDLES = {
  'src/adapters/webgpu/page/main.ts': 'dist/adapters/webgpu/page.bundle.js',
  'src/reports/viewer/main.ts': 'dist/reports/viewer.bundle.js',
  'src/reports/viewer/style.css': 'dist/reports/viewer.bundle.css',
};

writeSuiteRegistry();

// tsc trusts its record of the last build, even when the output is gone.
if (!existsSync('dist')) rmSync(BUILD_INFO, { force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compiled = spawnSync(process.execPath, [tsc, '--incremental', '--tsBuildInfoFile', BUILD_INFO], {
  stdio: 'inherit',
});
if (compiled.status !== 0) process.exit(1);

for (const [entry, outfile] of Object.entries(BUNDLES)) {
  await build({ entryPoints: [entry], outfile, bundle: true, minify: true, target: 'es2022' });
}
rmSync('dist/adapters/direct3d/host', { recursive: true, force: true });
cpSync('src/adapters/direct3d/host', 'dist/adapters/direct3d/host', { recursive: true });
chmodSync('dist/cli/main.js', 0o755);
