// The only place that picks an adapter by name.
import { existsSync } from 'node:fs';
import { direct3dAdapter } from '../adapters/direct3d/index.js';
import { moduleAdapter } from '../adapters/module/index.js';
import { processAdapter } from '../adapters/process/index.js';
import { referenceAdapter } from '../adapters/reference/index.js';
import { webgpuAdapter } from '../adapters/webgpu/index.js';
import type { Backend } from '../harness/run/session.js';
import { didYouMean } from '../harness/support/suggest.js';
import { UserError } from '../spec/errors.js';
import type { BackendOptions } from './options.js';

const BUILT_IN = ['reference', 'webgpu', 'direct3d'];

export function chooseBackends(options: BackendOptions, byDefault: string[]): Backend[] {
  const { adapter, exec = [], browser, browserPath } = options;
  const names = adapter ?? (exec.length > 0 ? [] : byDefault);
  if ((browser ?? browserPath) !== undefined && !names.includes('webgpu')) {
    throw new UserError('--browser and --browser-path apply only to --adapter webgpu');
  }
  return [
    ...[...new Set(names)].map((name) => namedBackend(name, options)),
    ...[...new Set(exec)].map((command) => ({
      factory: processAdapter(command),
      label: command,
      args: ['--exec', command],
    })),
  ];
}

function namedBackend(name: string, { browser, browserPath }: BackendOptions): Backend {
  const backend = { label: name, args: ['--adapter', name] };
  if (name === 'reference') return { ...backend, factory: referenceAdapter };
  if (name === 'direct3d') return { ...backend, factory: direct3dAdapter() };
  if (name === 'webgpu') {
    if (browser) backend.args.push('--browser', browser);
    if (browserPath) backend.args.push('--browser-path', browserPath);
    return { ...backend, factory: webgpuAdapter({ browser, browserPath }) };
  }
  if (/[/\\.]/.test(name) || existsSync(name)) return { ...backend, factory: moduleAdapter(name) };
  throw new UserError(
    `no adapter "${name}".${didYouMean(name, BUILT_IN)} Give ${BUILT_IN.join(', ')}, or the path of a module.`,
  );
}
