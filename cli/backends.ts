// The only place that picks an adapter by name.
import { existsSync } from 'node:fs';
import { direct3dAdapter } from '../adapters/direct3d/index.js';
import { moduleAdapter } from '../adapters/module/index.js';
import { openglAdapter } from '../adapters/opengl/index.js';
import { processAdapter } from '../adapters/process/index.js';
import { referenceAdapter } from '../adapters/reference/index.js';
import { vulkanAdapter } from '../adapters/vulkan/index.js';
import { webglAdapter } from '../adapters/webgl/index.js';
import { webgpuAdapter } from '../adapters/webgpu/index.js';
import type { Backend } from '../harness/run/session.js';
import { didYouMean } from '../harness/support/suggest.js';
import type { AdapterFactory } from '../spec/adapter.js';
import { UserError } from '../spec/errors.js';
import { DEFAULT_ADAPTERS, type AdapterOption, type BackendOptions } from './backend-options.js';

interface BuiltIn {
  /** The options that only some adapters read. */
  options?: AdapterOption[];
  create(options: Pick<BackendOptions, AdapterOption>): AdapterFactory;
}

const BUILT_IN: Record<string, BuiltIn> = {
  reference: { create: () => referenceAdapter },
  webgpu: { options: ['browser', 'browserPath'], create: webgpuAdapter },
  webgl: { options: ['browser', 'browserPath'], create: webglAdapter },
  vulkan: { options: ['device', 'library', 'debugLayer'], create: vulkanAdapter },
  opengl: { options: ['device', 'library', 'debugLayer'], create: openglAdapter },
  direct3d: { options: ['device', 'debugLayer'], create: direct3dAdapter },
};

const NAMES = Object.keys(BUILT_IN);

export function chooseBackends(options: BackendOptions, command: keyof typeof DEFAULT_ADAPTERS): Backend[] {
  const { adapter, exec = [] } = options;
  const names = adapter ?? (exec.length > 0 ? [] : DEFAULT_ADAPTERS[command]);
  for (const option of NAMES.flatMap((name) => BUILT_IN[name]!.options ?? [])) {
    const readers = NAMES.filter((name) => BUILT_IN[name]!.options?.includes(option));
    if (options[option] !== undefined && !readers.some((name) => names.includes(name))) {
      throw new UserError(`${flagOf(option)} applies only to --adapter ${readers.join(' or ')}`);
    }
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

function flagOf(option: AdapterOption): string {
  return `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

function namedBackend(name: string, options: BackendOptions): Backend {
  const backend = { label: name, args: ['--adapter', name] };
  if (NAMES.includes(name)) {
    const builtIn = BUILT_IN[name]!;
    const given = (builtIn.options ?? []).filter((option) => options[option] !== undefined);
    for (const option of given) {
      const value = options[option];
      backend.args.push(flagOf(option), ...(typeof value === 'string' ? [value] : []));
    }
    return {
      ...backend,
      factory: builtIn.create(Object.fromEntries(given.map((option) => [option, options[option]]))),
    };
  }
  if (/[/\\.]/.test(name) || existsSync(name)) return { ...backend, factory: moduleAdapter(name) };
  throw new UserError(
    `no adapter "${name}".${didYouMean(name, NAMES)} Give ${NAMES.join(', ')}, or the path of a module.`,
  );
}
