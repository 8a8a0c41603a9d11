import { selectCases, type Shard } from '../harness/select/select.js';

export function list(patterns: string[], { shard }: { shard?: Shard }): void {
  process.stdout.write(
    selectCases(patterns, shard)
      .map(({ id }) => `${id}\n`)
      .join(''),
  );
}
