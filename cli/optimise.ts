import { setFlagsFromString } from 'node:v8';

/**
 * A run passes briefly through a great deal of code. Node 20 optimises so eagerly that compiling takes a quarter of its
 * CPU time, on the core that the backend needs. Later versions do not have this flag.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=1000000');
}
