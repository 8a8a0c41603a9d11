// A trait is something that is true or false of a place in a scene, in words that can follow "when".

export interface Trait {
  /** Small and dense, for counting. It depends on the order of first use, so nothing is ever sorted by it. */
  id: number;
  phrase: string;
  /** The rule that a fault with this trigger most likely breaks. */
  rule?: string;
  /** It is true of most scenes, or is a detail. Between two traits that explain as much, the other is taken. */
  minor: boolean;
  /** A trait that says this and more, such as that of the last call where this is of any call. */
  impliedBy?: Trait;
  /** It is true where the trait of this `id` and phrase is false. No site lists it. */
  isException?: true;
}

const KNOWN = new Map<string, Trait>();

/** A phrase that starts with `~` is minor, and one that ends in ` @rule` names a rule. */
export function trait(text: string): Trait {
  let found = KNOWN.get(text);
  if (!found) {
    const [phrase, rule] = text.replaceAll('~', '').split(' @') as [string, string?];
    found = { id: KNOWN.size, phrase, rule, minor: text.includes('~') };
    KNOWN.set(text, found);
  }
  return found;
}

const EXCEPTIONS = new Map<Trait, Trait>();

export function exceptionFor(one: Trait): Trait {
  if (!EXCEPTIONS.has(one)) EXCEPTIONS.set(one, { id: one.id, phrase: one.phrase, minor: false, isException: true });
  return EXCEPTIONS.get(one)!;
}

/** Without the exceptions. */
export const conditionsOf = (when: readonly Trait[]): Trait[] => when.filter(({ isException }) => !isException);

export type Tests<Subject> = Record<string, (subject: Subject) => unknown>;

/** Gives the traits whose tests a subject passes. Each phrase is put after `prefix`. */
export function table<Subject>(tests: Tests<Subject>, prefix = ''): (subject: Subject) => Trait[] {
  const rows = Object.entries(tests).map(([text, test]) => ({ found: trait(prefix + text), test }));
  return (subject) => {
    const traits = [];
    for (const { found, test } of rows) if (test(subject)) traits.push(found);
    return traits;
  };
}

/** The tests that `make` gives for each item, as one table. */
export function forEach<Item, Subject>(items: readonly Item[], make: (item: Item) => Tests<Subject>): Tests<Subject> {
  return Object.assign({}, ...items.map(make)) as Tests<Subject>;
}

/** Without those that another of them implies. */
export function sharpest(traits: readonly Trait[]): Trait[] {
  return traits.filter(({ impliedBy }) => !impliedBy || !traits.includes(impliedBy));
}

/** Searching is most of the work of diagnosis, so a list that is searched gets an index. It must not change after that. */
export function has(traits: readonly Trait[] & { index?: Uint8Array }, { id, isException }: Trait): boolean {
  if (!traits.index) {
    traits.index = new Uint8Array((KNOWN.size >> 3) + 1);
    for (const one of traits) traits.index[one.id >> 3]! |= 1 << (one.id & 7);
  }
  const isListed = id >> 3 < traits.index.length && (traits.index[id >> 3]! & (1 << (id & 7))) !== 0;
  return isException ? !isListed : isListed;
}

export function hasAll(traits: readonly Trait[], wanted: readonly Trait[]): boolean {
  for (const one of wanted) if (!has(traits, one)) return false;
  return true;
}
