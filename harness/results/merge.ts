// Joins the results of shards, and of different backends.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../spec/errors.js';
import { RESULTS_VERSION, type Results, type Run } from '../../spec/results.js';
import { parseWith } from '../../spec/schemas/parse.js';
import { resultsSchema } from '../../spec/schemas/results.js';
import { allCases } from '../../suites/index.js';
import { joinCauses } from '../diagnose/index.js';
import { editionWith, idsByEdition } from '../select/editions.js';
import { matcher } from '../select/pattern.js';
import { groupBy } from '../support/group.js';
import { readJsonFile } from '../support/json-file.js';
import { counted } from '../support/text.js';
import { loadPicture } from './stored-picture.js';
import { lackOf } from './summary.js';

export interface Input {
  path: string;
  results: Results;
}

interface Part {
  path: string;
  run: Run;
}

/** Reads an output folder, or a results.json itself. */
export function readResults(path: string): Input {
  const file = existsSync(path) && statSync(path).isFile() ? path : join(path, 'results.json');
  const results = readJsonFile(file, (value) => {
    const version = (value as { version?: unknown } | null)?.version;
    if (typeof version === 'number' && version > RESULTS_VERSION) {
      throw new Error(
        `its format is version ${version}, and this release reads ${RESULTS_VERSION}. Upgrade viewport-cts.`,
      );
    }
    const parsed = parseWith(resultsSchema, value);
    for (const evidence of parsed.runs.flatMap((run) => [
      ...run.results.map((one) => one.evidence),
      ...(run.causes ?? []),
    ])) {
      for (const picture of [evidence?.expected, evidence?.actual]) if (picture) loadPicture(picture);
    }
    return parsed;
  });
  return { path, results };
}

/** Throws a UserError that lists everything missing, doubled, incomplete or from another suite. */
export function mergeResults(inputs: Input[]): Results {
  const first = inputs[0]!;
  const suiteOf = ({ results: { suite } }: Input): string => `${suite.version} (cases ${suite.fingerprint})`;
  const parts = inputs.flatMap(({ path, results }) => results.runs.map((run) => ({ path, run })));
  const backends = groupsOf(parts, ({ run }) => run.adapter.name).flatMap(splitNamesakes);

  const problems = [
    ...inputs
      .filter((input) => suiteOf(input) !== suiteOf(first))
      .map(
        (input) =>
          `${input.path} is from a different suite version: ${suiteOf(input)}, and ${first.path} from ${suiteOf(first)}`,
      ),
    ...parts
      .filter(({ run }) => !run.complete)
      .map(({ path, run }) => `${path} holds an incomplete run of ${run.adapter.name}: ${run.stopped?.split('\n')[0]}`),
    ...backends.flatMap(coverageProblems),
  ];
  if (problems.length === 0)
    problems.push(...backends.flatMap((one) => gapProblems(one, first.results.suite.fingerprint)));
  for (const { path, run } of problems.length === 0 ? parts : []) {
    const { length } = run.results;
    if (length < (run.total ?? 0))
      problems.push(`${path} has only ${length} of the ${run.total} results of ${run.adapter.name}`);
  }
  if (problems.length > 0) throw new UserError(['cannot merge:', ...problems].join('\n  '));
  const { version, suite } = first.results;
  return {
    version,
    suite,
    baseline: inputs.find(({ results }) => results.baseline)?.results.baseline,
    runs: backends.map(joinParts),
  };
}

function groupsOf(parts: Part[], keyOf: (part: Part) => string): Part[][] {
  return [...groupBy(parts, keyOf).values()];
}

function repeatedCase(parts: Part[]): { id: string; paths: string[] } | undefined {
  const pathOf = new Map<string, string>();
  for (const { path, run } of parts) {
    for (const { id } of run.results) {
      const earlier = pathOf.get(id);
      if (earlier !== undefined) return { id, paths: [earlier, path] };
      pathOf.set(id, path);
    }
  }
  return undefined;
}

/**
 * Shards of one backend may come from machines with different devices, so the name alone joins them. Runs with one name
 * are different backends only if they repeat a case, and then their descriptions and options tell them apart.
 */
function splitNamesakes(parts: Part[]): Part[][] {
  if (!repeatedCase(parts)) return [parts];
  return groupsOf(parts, ({ run }) => JSON.stringify([run.adapter.device, run.adapter.driver, run.backendArgs]));
}

/** The shards that together are one run. */
function shardSets(parts: Part[]): Part[][] {
  const sharded = parts.filter(({ run }) => run.shard);
  return groupsOf(sharded, ({ run }) => JSON.stringify([run.shard!.count, run.patterns.toSorted()]));
}

/** Finds a shard that lacks a profile which another ran, and cases that no shard has. */
function gapProblems(parts: Part[], fingerprint: string): string[] {
  const ids = idsByEdition()
    .slice(0, editionWith(fingerprint) ?? 0)
    .flat();
  return shardSets(parts).flatMap((set) => {
    const results = set.flatMap(({ run }) => run.results);
    const profiles = [...new Set(results.map(({ profile }) => profile))];
    const { adapter, patterns } = set[0]!.run;
    const lacks = set.flatMap(({ path, run }) => {
      const lacking = profiles.filter((profile) => !run.adapter.profiles.includes(profile));
      return lacking.length > 0
        ? `in ${path}, ${adapter.name} lacks a profile that another shard ran: ${lackOf(run, lacking)}`
        : [];
    });
    if (lacks.length > 0) return lacks;

    const declared = set.flatMap(({ run }) => run.adapter.profiles).map(matcher);
    const matchers = (patterns.length > 0 ? patterns : ['*']).map(matcher);
    const present = new Set(results.map(({ id }) => id));
    const missing = ids.filter(
      (id) => !present.has(id) && [declared, matchers].every((some) => some.some((matches) => matches(id))),
    );
    if (missing.length === 0) return [];
    const paths = set.map(({ path }) => path).join(', ');
    return `${counted(missing.length, 'result')} of ${adapter.name} missing from ${paths}: ${missing.slice(0, 3).join(', ')}${missing.length > 3 ? ', ...' : ''}`;
  });
}

function coverageProblems(parts: Part[]): string[] {
  const { name } = parts[0]!.run.adapter;
  const problems = shardSets(parts).flatMap((set) => {
    const { shard, patterns } = set[0]!.run;
    const of = patterns.length > 0 ? `${name} (${patterns.join(' ')})` : name;
    return Array.from({ length: Math.min(shard!.count, allCases().length) }, (_, at) => {
      const paths = set.filter(({ run }) => run.shard!.index === at + 1).map(({ path }) => path);
      if (paths.length === 1) return [];
      return `shard ${at + 1}/${shard!.count} of ${of} is ${paths.length === 0 ? 'missing' : `doubled: ${paths.join(' and ')}`}`;
    }).flat();
  });
  const repeated = problems.length === 0 && repeatedCase(parts);
  return repeated ? [`${repeated.id} of ${name} is doubled: ${repeated.paths.join(' and ')}`] : problems;
}

function joinParts(parts: Part[]): Run {
  const runs = parts.map(({ run }) => run).sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  const position = new Map(allCases().map(({ id }, at) => [id, at]));
  const positionOf = (id: string): number => position.get(id) ?? position.size;
  const first = runs[0]!;
  const union = (lists: (readonly string[])[]): string[] => [...new Set(lists.flat())];
  const lost = union(runs.map((run) => run.lost ?? []));
  return {
    adapter: { ...first.adapter, profiles: union(runs.map(({ adapter }) => adapter.profiles)) },
    backendArgs: first.backendArgs,
    failOnLog: first.failOnLog,
    shell: first.shell,
    patterns: runs.some(({ patterns }) => patterns.length === 0) ? [] : union(runs.map(({ patterns }) => patterns)),
    total: runs.reduce((sum, { results }) => sum + results.length, 0),
    complete: true,
    lost: lost.length > 0 ? lost : undefined,
    startLog: first.startLog,
    causes: runs.some(({ causes }) => causes) ? joinCauses(runs) : undefined,
    log: [...new Set(runs.map(({ log }) => log ?? ''))].join('') || undefined,
    results: runs.flatMap(({ results }) => results).sort((a, b) => positionOf(a.id) - positionOf(b.id)),
  };
}
