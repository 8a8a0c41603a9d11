// The options that several commands share, and the parsers of their values.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Shard } from '../harness/select/select.js';
import { messageOf } from '../spec/errors.js';

export interface OutputOptions {
  out: string;
  verbose?: boolean;
}

export interface GateOptions {
  baseline?: string;
  updateBaseline?: boolean;
}

export interface FailureOptions {
  failOnLog?: RegExp;
  diagnose: boolean;
}

export function failOnLogOption(): Option {
  return new Option('--fail-on-log <regex>', 'a case fails if the backend logs a matching line during it').argParser(
    (text) => {
      if (!text) throw new InvalidArgumentError('It is empty. Give "." to match any line.');
      try {
        return new RegExp(text);
      } catch (error) {
        throw new InvalidArgumentError(`${messageOf(error)}.`);
      }
    },
  );
}

export function wholeNumber(min: number, max = 2 ** 32 - 1): (text: string) => number {
  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (!(value >= min && value <= max)) throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    return value;
  };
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
