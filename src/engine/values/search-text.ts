/** Text as searches compare it: without case or accents. */
export function foldForSearch(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^\0-\x7f]/.test(lower)) return lower;
  // Only the accents of alphabets go: the marks of other scripts make other letters.
  return lower
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u065f]/g, '')
    .replace(/.[\u3099\u309a]/g, (kana) => kana.normalize())
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter]);
}

const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};

/** The words of a query, folded. A text matches when it holds them all. */
export const searchWords = (query: string): string[] => foldForSearch(query).match(/\S+/g) ?? [];

/** Where the words stand in a text, as `[start, end)` stretches in order that do not touch. */
export function findMatches(text: string, words: readonly string[]): [start: number, end: number][] {
  // Folding changes lengths, so each folded unit remembers the character that it came from.
  const origins: [start: number, end: number][] = [];
  let folded = '';
  for (const { 0: character, index } of text.matchAll(/\P{M}[\p{M}\uff9e\uff9f]*|\p{M}+/gu)) {
    folded += foldForSearch(character);
    while (origins.length < folded.length) origins.push([index, index + character.length]);
  }
  const found: [number, number][] = [];
  for (const word of words) {
    for (let at = word ? folded.indexOf(word) : -1; at >= 0; at = folded.indexOf(word, at + word.length)) {
      found.push([origins[at][0], origins[at + word.length - 1][1]]);
    }
  }
  const merged: [number, number][] = [];
  for (const stretch of found.sort(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && stretch[0] <= last[1]) last[1] = Math.max(last[1], stretch[1]);
    else merged.push(stretch);
  }
  return merged;
}
