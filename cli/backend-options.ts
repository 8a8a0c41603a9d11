// The options that choose a backend.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_TIMEOUT_SECONDS } from '../spec/adapter.js';

export interface BackendOptions {
  adapter?: string[];
  exec?: string[];
  browser?: 'chrome' | 'firefox';
  browserPath?: string;
  device?: string;
  library?: string;
  debugLayer?: boolean;
  timeout: number;
}

export type AdapterOption = Exclude<keyof BackendOptions, 'adapter' | 'exec' | 'timeout'>;

/** What each command uses with no --adapter or --exec. */
export const DEFAULT_ADAPTERS = {
  run: ['reference', 'webgpu'],
  check: ['reference', 'webgpu'],
  fuzz: ['webgpu'],
  serve: ['reference'],
};

const MAX_TIMEOUT_SECONDS = 86_400;

function collect(value: string, earlier: string[] = []): string[] {
  if (!value.trim()) throw new InvalidArgumentError('It is empty.');
  return [...earlier, value];
}

function seconds(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value <= MAX_TIMEOUT_SECONDS)) {
    throw new InvalidArgumentError(`Give a number of seconds above 0, up to ${MAX_TIMEOUT_SECONDS}.`);
  }
  return value;
}

export function addBackendOptions(command: Command): void {
  const byDefault = DEFAULT_ADAPTERS[command.name() as keyof typeof DEFAULT_ADAPTERS].join(' and ');
  command
    .option(
      '--adapter <name|module>',
      `reference, webgpu, webgl, direct3d, vulkan, opengl or ./module.js (default: ${byDefault})`,
      collect,
    )
    .option('--exec <command>', 'a backend in any language, started by this shell command', collect)
    .addOption(
      new Option('--browser <name>', 'the browser of the webgpu and webgl adapters').choices(['chrome', 'firefox']),
    )
    .option('--browser-path <file>', "that browser's executable, if it is not found")
    .option('--device <name|number>', 'the device of a native adapter, by part of its name or its number from 0')
    .option('--library <file>', "the Vulkan or EGL library to load in place of the system's")
    .option('--debug-layer', "switch on the API's own debug or validation layer, and log its messages")
    .option('--timeout <seconds>', 'the time limit for one scene', seconds, DEFAULT_TIMEOUT_SECONDS);
}
