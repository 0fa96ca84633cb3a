import { css } from 'lit';
import { findMatches } from '../../engine/values/search-text.js';

export const markStyles = css`
  mark {
    border-radius: 2px;
    background: var(--qd-match, light-dark(#ffe9a6, #6a5412));
    color: inherit;

    @media (forced-colors: active) {
      background: Mark;
      color: MarkText;
    }
  }
`;

/** Writes text into an element, with the words of a search in `<mark part="match">`. */
export function writeHighlighted(element: Element, text: string, words: readonly string[]): void {
  const pieces: (Node | string)[] = [];
  let written = 0;
  for (const [start, end] of words.length ? findMatches(text, words) : []) {
    const mark = document.createElement('mark');
    mark.setAttribute('part', 'match');
    mark.textContent = text.slice(start, end);
    pieces.push(text.slice(written, start), mark);
    written = end;
  }
  if (written || element.firstElementChild || element.textContent !== text) {
    element.replaceChildren(...pieces, text.slice(written));
  }
}
