// What a build offers its users, in the form in which each release's folder records it.
import { createHash } from 'node:crypto';

/** Each case's id, with a hash of its scenes. */
export function sceneHashes(cases) {
  const hashOf = (one) => JSON.stringify(one.trials().map(({ scene }) => scene));
  return new Map(cases.map((one) => [one.id, createHash('sha256').update(hashOf(one)).digest('hex').slice(0, 8)]));
}

/** Each command's options, as they are typed. */
export function flagsOf(program) {
  const usage = ({ long, required, variadic }) => long + (required ? ' VALUE' : '') + (variadic ? '...' : '');
  return Object.fromEntries(program.commands.map((command) => [command.name(), command.options.map(usage)]));
}
