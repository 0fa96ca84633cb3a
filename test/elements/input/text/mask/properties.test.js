import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { applyEdit, editedText } from '../../../../../src/elements/input/text/mask/apply-edit.ts';
import { Entry } from '../../../../../src/elements/input/text/mask/entry.ts';
import { accepted, parseMask } from '../../../../../src/elements/input/text/mask/mask.ts';

const SAMPLES = { 0: '0179', 9: '0179', L: 'abЖ𠮷', l: 'abЖ𠮷', A: 'a7𠮷', a: 'a7𠮷', '&': 'a7😀' };
const options = { seed: 7, numRuns: 500 };

/** A mask's source, and a character for each of its places. */
const filledMasks = (signs, literals) =>
  fc
    .array(fc.tuple(fc.constantFrom('', '', ...literals), fc.constantFrom(...signs), fc.nat(11)), {
      minLength: 1,
      maxLength: 8,
    })
    .map((places) => ({
      source: places.map(([literal, sign]) => literal + sign).join(''),
      characters: places.map(([, sign, pick]) => [...SAMPLES[sign]][pick % [...SAMPLES[sign]].length]),
    }));
const fixedMasks = filledMasks('0LA&', ['-', ') ', '/']);
const anyMasks = filledMasks('09LlAa', ['-', ') ', '.', '+1 ', 'x']);

/** Edits the text of an entry, as a browser would. */
function edit(entry, kind, start, end, inserted = '') {
  return applyEdit(entry, { kind, before: editedText(entry, '_'), start, end, inserted }, '_');
}

const offsetsOf = (text) => [...[...text.matchAll(/./gu)].map(({ index }) => index), text.length];
const lettersAndDigits = (text) => text.match(/[\p{L}\d]/gu) ?? [];

describe('masks', () => {
  it('give the same value for characters that are typed, pasted or set raw', () => {
    const agree = ({ source, characters }) => {
      const empty = Entry.ofText(parseMask(source), '');
      const raw = characters.join('');
      let typed = { entry: empty, caret: 0 };
      for (const key of characters) typed = edit(typed.entry, 'type', typed.caret, typed.caret, key);
      const rest = [...characters];
      const value = source.replace(/[0LA&]/g, () => rest.shift());
      for (const entry of [typed.entry, edit(empty, 'paste', 0, 0, raw).entry, Entry.ofRaw(empty.mask, raw)]) {
        expect([entry.value, entry.raw, entry.isComplete]).to.deep.equal([value, raw, true]);
      }
    };
    fc.assert(fc.property(fixedMasks, agree), options);
  });

  it('lose no letter or digit of any text, whether or not it fits', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'0179abx𠮷-.() +'), maxLength: 10 });
    const keepsAll = ({ source }, text) => {
      const kept = lettersAndDigits(Entry.ofText(parseMask(source), text).value).join('');
      // The literals 1 and x may be added, and are not kept where nothing follows them.
      const data = (each) => each.replace(/[1x]/g, '');
      expect(data(kept)).to.equal(data(lettersAndDigits(text).join('')));
    };
    fc.assert(fc.property(anyMasks, texts, keepsAll), { ...options, numRuns: 2000 });
  });

  it('hold only what their places take, and read their own value back, after any edits', () => {
    const edits = fc.array(fc.tuple(fc.nat(30), fc.nat(3), fc.constantFrom('', '', ...'07aЖ𠮷-. ')), { maxLength: 8 });
    const holds = ({ source, characters }, steps) => {
      const mask = parseMask(source);
      let entry = Entry.ofRaw(mask, characters.join(''));
      for (const [spot, length, key] of steps) {
        const offsets = offsetsOf(editedText(entry, '_'));
        const start = spot % offsets.length;
        const end = offsets[Math.min(start + length, offsets.length - 1)];
        const result = edit(entry, key ? 'type' : 'backspace', offsets[start], end, key);
        entry = result?.entry ?? entry;
        expect(entry.cells.every((cell, index) => !cell || accepted(mask[index], cell) === cell)).to.equal(true);
        const again = Entry.ofText(mask, entry.value);
        expect([again.value, again.isComplete]).to.deep.equal([entry.value, entry.isComplete]);
      }
    };
    fc.assert(fc.property(anyMasks, edits, holds), options);
  });

  it('are as before when a deleted character is typed again', () => {
    const returns = ({ source, characters }, spot) => {
      const full = Entry.ofRaw(parseMask(source), characters.join(''));
      const places = [...full.value.matchAll(/[^-) /]/gu)];
      const { 0: character, index } = places[spot % places.length];
      const { entry, caret } = edit(full, 'backspace', index, index + character.length);
      expect([...entry.raw]).to.have.length(characters.length - 1);
      const at = entry.value ? caret : 0;
      expect(edit(entry, 'type', at, at, character).entry.value).to.equal(full.value);
    };
    fc.assert(fc.property(fixedMasks, fc.nat(), returns), options);
  });
});
