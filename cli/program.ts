// The commands and their help. Each loads its code only when it runs, which keeps `--help` and `list` quick.
import { Command, Option } from 'commander';
import { VERSION } from '../harness/results/version.js';
import { PROFILES } from '../spec/profiles.js';
import { addBackendOptions } from './backend-options.js';
import { addGateOptions, addOutputOptions, failOnLogOption, shardOption, wholeNumber } from './options.js';

const PATTERN_HELP = 'a case id, a prefix such as d3d12/atomic-set, or a glob such as "*/atomic-set"';

const FOOTER = `
Examples:
  viewport-cts run                                    every case, on the reference and on WebGPU
  viewport-cts run d3d11 --exec "python3 backend.py"  one profile, on your own backend
  viewport-cts run --adapter ./backend.js --baseline known.txt
  viewport-cts explain atomic-set

Exit codes: 0 nothing unexpected, 1 unexpected results, 2 could not run.`;

type Action = (...args: never[]) => void | Promise<void>;

function lazily(load: () => Promise<Action>): (...args: unknown[]) => Promise<void> {
  return async (...args) => (await load())(...(args as never[]));
}

export function buildProgram(): Command {
  const program = new Command('viewport-cts')
    .description('Conformance tests for viewports and scissors in Direct3D, Vulkan, OpenGL, Metal, WebGPU and WebGL.')
    .version(VERSION)
    .exitOverride()
    .addHelpText('after', FOOTER);

  const run = program
    .command('run')
    .description('run cases on one or more backends, and write a report')
    .argument('[pattern...]', PATTERN_HELP);
  addBackendOptions(run);
  addOutputOptions(run);
  addGateOptions(run);
  run
    .addOption(shardOption())
    .option(
      '--after <pattern>',
      'also run, unjudged, the matching cases that a whole run has before these',
      (one, earlier: string[] = []) => [...earlier, one],
    )
    .addOption(failOnLogOption())
    .option('--max-failures <count>', 'stop, as incomplete, after this many unexpected failures', wholeNumber(0))
    .option('--max-timeouts <count>', 'the same for time-outs; 0 never stops', wholeNumber(0), 10)
    .option(
      '--reruns <count>',
      'how many unexpected failures run again alone (default: up to 10, if quick)',
      wholeNumber(0),
    )
    .option('--no-diagnose', 'do not look for the causes of unexpected failures')
    .addHelpText('after', FOOTER)
    .action(lazily(async () => (await import('./run.js')).run));

  program
    .command('list')
    .description('print case ids, one a line')
    .argument('[pattern...]', PATTERN_HELP)
    .addOption(shardOption())
    .action(lazily(async () => (await import('./list.js')).list));

  program
    .command('scenes')
    .description("print the protocol's request lines, to feed a backend by hand")
    .argument('<pattern|scene.json...>')
    .action(lazily(async () => (await import('./scenes.js')).scenes));

  program
    .command('explain')
    .description("print a rule's statement, strength and sources, or with no argument the rules' names")
    .argument('[rule]', 'a rule, or the id of one of its cases')
    .action(lazily(async () => (await import('./explain.js')).explain));

  const check = program
    .command('check')
    .description('run scene files against the reference')
    .argument('<scene.json...>');
  addBackendOptions(check);
  addOutputOptions(check);
  check.addOption(failOnLogOption());
  check.action(lazily(async () => (await import('./check.js')).check));

  const fuzz = program
    .command('fuzz')
    .description('run random scenes against the reference, and shrink and save a disagreement');
  addBackendOptions(fuzz);
  addOutputOptions(fuzz);
  fuzz
    .option('--seed <number>', 'the same seed gives the same scenes (default: a random one)', wholeNumber(-(2 ** 31)))
    .option('--runs <count>', 'the number of scenes', wholeNumber(1), 1000)
    .addOption(new Option('--profile <name...>', 'only these profiles').choices(PROFILES))
    .action(lazily(async () => (await import('./fuzz.js')).fuzz));

  const merge = program
    .command('merge')
    .description('join shards, or different backends, into one result and one report')
    .argument('<dir...>', 'output folders of earlier runs');
  addOutputOptions(merge);
  addGateOptions(merge);
  merge.action(lazily(async () => (await import('./merge.js')).merge));

  const serve = program.command('serve').description('offer an adapter over the line protocol, on stdin and stdout');
  addBackendOptions(serve);
  serve.action(lazily(async () => (await import('./serve.js')).serveBackend));

  return program;
}
