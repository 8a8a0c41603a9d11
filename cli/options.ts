// The options that several commands share, and the parsers of their values.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Shard } from '../harness/select/select.js';
import { DEFAULT_TIMEOUT_SECONDS } from '../spec/adapter.js';

export interface BackendOptions {
  adapter?: string[];
  exec?: string[];
  browser?: 'chrome' | 'firefox';
  browserPath?: string;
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

export interface OutputOptions {
  out: string;
  verbose?: boolean;
}

export interface GateOptions {
  baseline?: string;
  updateBaseline?: boolean;
}

const MAX_TIMEOUT_SECONDS = 86_400;

function collect(value: string, earlier: string[] = []): string[] {
  if (!value.trim()) throw new InvalidArgumentError('It is empty.');
  return [...earlier, value];
}

export function wholeNumber(min: number, max = 2 ** 32 - 1): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (!(value >= min && value <= max)) throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    return value;
  };
}

function seconds(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value <= MAX_TIMEOUT_SECONDS)) {
    throw new InvalidArgumentError(`Give a number of seconds above 0, up to ${MAX_TIMEOUT_SECONDS}.`);
  }
  return value;
}

export function shardOption(): Option {
  return new Option('--shard <I/N>', 'only the Ith of N equal parts of the selection, counted from 1').argParser(
    (text): Shard => {
      const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
      if (index < 1 || index > count) throw new InvalidArgumentError('Give I/N with I from 1 to N, such as 2/4.');
      return { index, count };
    },
  );
}

export function addBackendOptions(command: Command): void {
  const byDefault = DEFAULT_ADAPTERS[command.name() as keyof typeof DEFAULT_ADAPTERS].join(' and ');
  command
    .option('--adapter <name|module>', `reference, webgpu, direct3d or ./module.js (default: ${byDefault})`, collect)
    .option('--exec <command>', 'a backend in any language, started by this shell command', collect)
    .addOption(new Option('--browser <name>', 'the browser of the webgpu adapter').choices(['chrome', 'firefox']))
    .option('--browser-path <file>', "that browser's executable, if it is not found")
    .option('--timeout <seconds>', 'the time limit for one scene', seconds, DEFAULT_TIMEOUT_SECONDS);
}

export function addOutputOptions(command: Command): void {
  command
    .option('--out <dir>', 'the folder for the report and results.json', 'viewport-cts-results')
    .option('--verbose', 'print every unexpected result and warning in full');
}

export function addGateOptions(command: Command): void {
  command
    .option('--baseline <file>', 'known results, one "pattern,Status" a line; only a change from them fails')
    .option('--update-baseline', 'rewrite the baseline to expect these results');
}
