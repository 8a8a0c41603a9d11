import type { Profile } from '../profiles.js';

export interface Source {
  title: string;
  url: string;
  /** The profiles that it speaks for. */
  profiles: readonly Profile[];
}

export interface Rule {
  /** The second part of its cases' ids, and the name of its file of cases. */
  id: string;
  statement: string;
  /** The profiles on which breaking it is a `fail`. */
  required?: readonly Profile[];
  /** The profiles whose documents are silent or disagree. Differing there is a `warn`. */
  advisory?: readonly Profile[];
  /** Why it is only advisory there, or what else limits it. */
  note?: string;
  sources: readonly Source[];
}
