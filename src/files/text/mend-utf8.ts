import type { Task } from '../../engine/tasks/task.js';

interface Mended {
  readonly bytes: Uint8Array[];
  /** How many characters beyond ASCII were sound UTF-8, and how many bytes were not. */
  sequences: number;
  strays: number;
}

const ENOUGH_STRAYS = 1000;

/**
 * Makes valid UTF-8 of a file that an older editor has been at, by taking each stray byte for Windows-1252. Undefined
 * if the whole file is in an older encoding, whose text hardly ever forms a sound sequence.
 */
export function* mendUtf8(chunks: readonly Uint8Array[], isMarked: boolean): Task<Uint8Array[] | undefined> {
  const upperHalf = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  // Some versions of Node take Windows-1252 for Latin-1 unless they stream.
  const western = [...new TextDecoder('windows-1252').decode(upperHalf, { stream: true })];
  const replacements = western.map((character) => new TextEncoder().encode(character));
  const mended: Mended = { bytes: [], sequences: 0, strays: 0 };
  let rest: Uint8Array = new Uint8Array();
  for (const [index, chunk] of chunks.entries()) {
    const joined = new Uint8Array(rest.length + chunk.length);
    joined.set(rest);
    joined.set(chunk, rest.length);
    // A sequence that starts in the last three bytes may end in the next chunk.
    const end = index === chunks.length - 1 ? joined.length : joined.length - 3;
    rest = joined.subarray(mendChunk(joined, end, replacements, mended));
    if (!isMarked && mended.strays > mended.sequences + ENOUGH_STRAYS) break;
    yield;
  }
  return isMarked || mended.sequences >= mended.strays ? mended.bytes : undefined;
}

/** Returns how many bytes it took. */
function mendChunk(input: Uint8Array, end: number, replacements: readonly Uint8Array[], mended: Mended): number {
  const output = new Uint8Array(input.length * 3);
  let size = 0;
  let at = 0;
  while (at < end) {
    let length = sequenceLength(input, at);
    if (length > 1) mended.sequences++;
    if (length === 0) {
      mended.strays++;
      for (const byte of replacements[input[at++] - 128]) output[size++] = byte;
    }
    while (length-- > 0) output[size++] = input[at++];
  }
  mended.bytes.push(output.slice(0, size));
  return at;
}

/** How many bytes the UTF-8 character at a position has, or 0 if there is none. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  // Overlong forms, surrogates and code points beyond Unicode.
  const second = bytes[at + 1];
  if ((lead === 0xe0 && second < 0xa0) || (lead === 0xed && second > 0x9f)) return 0;
  return (lead === 0xf0 && second < 0x90) || (lead === 0xf4 && second > 0x8f) ? 0 : length;
}
