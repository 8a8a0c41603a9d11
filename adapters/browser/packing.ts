// Scenes on their way to the page. As JSON, a run's are 60 MB, mostly of viewports and vertices that repeat.

/** A word is one of these in its low bits, and a number above them. */
const INTEGER = 0;
const FLOAT = 1;
const CONSTANT = 2;
const ARRAY = 3;
const OBJECT = 4;
const REPEAT = 5;
const TAG_BITS = 3;

type Constant = string | boolean | null;
type Fields = Record<string, unknown>;

export interface Packed {
  /** Every key, and every value that is neither a number nor made of others. */
  constants: Constant[];
  words: Int32Array;
}

/** A float travels as the two words of its bits. */
const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

/** Packs what JSON can hold. An object or array that is met again is sent once. */
export function pack(root: unknown): Packed {
  const constants = new Map<Constant, number>();
  const seen = new Map<object, number>();
  let words = new Int32Array(2 ** 12);
  let used = 0;

  function put(word: number): void {
    if (used === words.length) {
      const larger = new Int32Array(4 * used);
      larger.set(words);
      words = larger;
    }
    words[used++] = word;
  }

  function numberOf(constant: Constant): number {
    return constants.get(constant) ?? constants.set(constant, constants.size).size - 1;
  }

  function write(value: unknown): void {
    if (typeof value === 'number') {
      if ((value << TAG_BITS) >> TAG_BITS === value) return put((value << TAG_BITS) | INTEGER);
      float[0] = value;
      put(FLOAT);
      put(halves[0]!);
      return put(halves[1]!);
    }
    if (typeof value !== 'object' || value === null) return put((numberOf(value as Constant) << TAG_BITS) | CONSTANT);
    const earlier = seen.get(value);
    if (earlier !== undefined) return put((earlier << TAG_BITS) | REPEAT);
    seen.set(value, seen.size);
    if (Array.isArray(value)) {
      put((value.length << TAG_BITS) | ARRAY);
      for (let at = 0; at < value.length; at++) write(value[at]);
      return;
    }
    const start = used;
    put(OBJECT);
    for (const key in value) {
      const field = (value as Fields)[key];
      if (field === undefined) continue;
      words[start]! += 1 << TAG_BITS;
      put(numberOf(key));
      write(field);
    }
  }

  write(root);
  return { constants: [...constants.keys()], words: words.subarray(0, used) };
}

/** What was one object is one object again, so the result is only to be read. */
export function unpack({ constants, words }: Packed): unknown {
  const seen: unknown[] = [];
  let next = 0;

  function read(): unknown {
    const word = words[next++]!;
    const number = word >> TAG_BITS;
    switch (word & (2 ** TAG_BITS - 1)) {
      case INTEGER:
        return number;
      case FLOAT:
        halves[0] = words[next++]!;
        halves[1] = words[next++]!;
        return float[0];
      case CONSTANT:
        return constants[number];
      case ARRAY: {
        const array = new Array<unknown>(number);
        seen.push(array);
        for (let at = 0; at < number; at++) array[at] = read();
        return array;
      }
      case OBJECT: {
        const object: Fields = {};
        seen.push(object);
        for (let left = number; left > 0; left--) object[constants[words[next++]!] as string] = read();
        return object;
      }
      default:
        return seen[number];
    }
  }
  return read();
}
