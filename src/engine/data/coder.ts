/** How many values are coded at a time. Each step is a tight loop over them all, in which the CPU fetches many at once. */
export const BATCH = 256;

/** A slot holds a code in these low bits, and above them the low bits of its value's hash. */
const CODE_BITS = 18;
const CODE_MASK = (1 << CODE_BITS) - 1;
/** A search this costly means that the hash suits the values badly. Comparing two texts counts as many probes. */
const MAX_PROBES = 256;
const TEXT_PROBES = 64;
/** A `Map` of this many values stays in the CPU's cache, and then beats hashing in script. */
const FEW = 4096;
/** Hashing a text costs by the character, so a long one is hashed by its two ends. */
const HASHED_END = 32;

function hashText(text: string): number {
  const { length } = text;
  let hash = length;
  for (let at = 0; at < length; at++) {
    if (at === HASHED_END) at = Math.max(at, length - HASHED_END);
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  }
  return hash;
}

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

function hashNumber(value: number): number {
  float[0] = value;
  return (value | 0) === value ? value : halves[0] ^ Math.imul(halves[1], 0x85ebca6b);
}

const mix = (hash: number) => Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);

/** Also notes each number, or the time of each date. Gives how many are texts. */
function hashAll(batch: readonly unknown[], count: number, hashes: Int32Array, numbers: Float64Array): number {
  let texts = 0;
  for (let i = 0; i < count; i++) if (typeof batch[i] === 'string') texts++;
  for (let i = 0; i < count; i++) {
    const value = batch[i];
    numbers[i] =
      typeof value === 'number' ? value : typeof value === 'object' && value instanceof Date ? value.getTime() : NaN;
    if (typeof value === 'string') hashes[i] = mix(hashText(value));
    // The last bit tells a date from the number that equals its time.
    else hashes[i] = (mix(hashNumber(numbers[i])) & ~1) | (typeof value === 'number' ? 0 : 1);
  }
  return texts;
}

/** For each hash, the code of a value that may be the same, or 0. */
function guessAll(slots: Int32Array, shift: number, hashes: Int32Array, count: number, guesses: Int32Array): void {
  const last = slots.length - 1;
  for (let i = 0; i < count; i++) guesses[i] = slots[hashes[i] >>> shift];
  for (let i = 0; i < count; i++) {
    const tag = hashes[i] << CODE_BITS;
    let slot = guesses[i];
    for (let at = hashes[i] >>> shift, left = 8; slot && (slot ^ tag) >>> CODE_BITS;) {
      slot = left-- ? slots[(at = (at + 1) & last)] : 0;
    }
    guesses[i] = slot & CODE_MASK;
  }
}

/** Drops the guesses that are no texts. Its use is that it has the CPU fetch those that are. */
function keepTexts(values: readonly unknown[], count: number, guesses: Int32Array): void {
  for (let i = 0; i < count; i++) if (typeof values[guesses[i]] !== 'string') guesses[i] = 0;
}

/**
 * Gives each distinct value a code, which is its place in `values`. A `Map` follows three pointers one after the other for
 * each text or float, and so spends its time waiting for memory.
 */
export class Coder {
  /** Code 0 is a blank. */
  readonly values: unknown[] = [undefined];
  /** False once it has met an object that is no date, or has run out of room. */
  isFit = true;
  readonly #shift: number;
  readonly #slots: Int32Array;
  /** By code: the number, the time of the date, or NaN. */
  readonly #numbers: Float64Array;
  /** Booleans, bigints and the like, and texts whose hashes collide. */
  readonly #others = new Map<unknown, number>();
  /** All values so far, for as long as they are few. */
  #few: Map<unknown, number> | undefined = new Map();
  readonly #batch = { hashes: new Int32Array(BATCH), numbers: new Float64Array(BATCH), guesses: new Int32Array(BATCH) };

  /** It has room for fewer values than `room`, which must fit in `CODE_BITS`. */
  constructor(room: number) {
    this.#shift = Math.clz32(room - 1 || 1) - 1;
    this.#slots = new Int32Array(2 ** (32 - this.#shift));
    this.#numbers = new Float64Array(room + 1);
  }

  /** Writes the codes of the first `count` values to `codes`, from `offset`. */
  encode(batch: readonly unknown[], count: number, codes: Int32Array, offset: number): void {
    if (this.#few) return this.#encodeFew(this.#few, batch, count, codes.subarray(offset));
    const { hashes, numbers, guesses } = this.#batch;
    const { values } = this;
    const known = this.#numbers;
    const texts = hashAll(batch, count, hashes, numbers);
    guessAll(this.#slots, this.#shift, hashes, count, guesses);
    if (2 * texts > count) keepTexts(values, count, guesses);
    for (let i = 0; i < count && this.isFit; i++) {
      const value = batch[i];
      const guess = guesses[i];
      const isRight = guess && (typeof value === 'string' ? values[guess] === value : known[guess] === numbers[i]);
      codes[offset + i] = isRight ? guess : this.#find(value, hashes[i], numbers[i]);
    }
  }

  #encodeFew(few: Map<unknown, number>, batch: readonly unknown[], count: number, codes: Int32Array): void {
    const { hashes, numbers } = this.#batch;
    for (let i = 0; i < count && this.isFit; i++) {
      const value = batch[i];
      let code = few.get(value);
      if (code === undefined) {
        hashAll([value], 1, hashes, numbers);
        few.set(value, (code = this.#find(value, hashes[0], numbers[0])));
      }
      codes[i] = code;
    }
    if (few.size > FEW) this.#few = undefined;
  }

  #find(value: unknown, hash: number, number: number): number {
    const isText = typeof value === 'string';
    if (!isText && Number.isNaN(number)) {
      if (value === null || value === undefined || typeof value === 'number' || value instanceof Date) return 0;
      if (typeof value === 'object') this.isFit = false;
      return this.#findOther(value);
    }
    const slots = this.#slots;
    const tag = hash << CODE_BITS;
    let at = hash >>> this.#shift;
    for (let probes = 0; slots[at]; at = (at + 1) & (slots.length - 1)) {
      const code = slots[at] & CODE_MASK;
      const isNear = slots[at] === (tag | code);
      if (isNear && (isText ? this.values[code] === value : this.#numbers[code] === number)) return code;
      if ((probes += isNear && isText ? TEXT_PROBES : 1) < MAX_PROBES) continue;
      // Slots are never freed, so the same text always ends here.
      this.isFit &&= isText;
      return this.#findOther(value);
    }
    slots[at] = tag | this.values.length;
    return this.#add(value, number);
  }

  #findOther(value: unknown): number {
    let code = this.#others.get(value);
    if (code === undefined) this.#others.set(value, (code = this.#add(value, NaN)));
    return code;
  }

  #add(value: unknown, number: number): number {
    const code = this.values.push(value) - 1;
    this.#numbers[code] = number;
    if (code === this.#numbers.length - 1) this.isFit = false;
    return code;
  }
}
