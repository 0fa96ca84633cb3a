import type { Box, Frame, Label } from './scene.js';

/** No label has room for more, and measuring a whole essay would be slow. */
const MAX_LENGTH = 200;

export const widthOf = (lines: readonly string[], frame: Frame): number =>
  lines.reduce((widest, line) => Math.max(widest, frame.measure(line)), 0);

/** The text, or as much of it as fits before an ellipsis. */
export function shorten(text: string, width: number, frame: Frame): string {
  if (text.length <= MAX_LENGTH && frame.measure(text) <= width) return text;
  const letters = text.slice(0, MAX_LENGTH).match(/\P{M}\p{M}*/gu) ?? [];
  const cut = (length: number) => `${letters.slice(0, length).join('').trimEnd()}…`;
  let fits = 0;
  for (let high = letters.length; fits < high;) {
    const middle = (fits + high + 1) >> 1;
    if (frame.measure(cut(middle)) <= width) fits = middle;
    else high = middle - 1;
  }
  return cut(fits);
}

/** Breaks text at spaces and hyphens, and between ideographs. A long word, or the last line, may still be too wide. */
export function wrap(text: string, width: number, maxLines: number, frame: Frame): string[] {
  const lines: string[] = [];
  for (const word of text.slice(0, MAX_LENGTH + 1).split(/(?<=\s|\S[-/]|\p{Ideo})(?=\S)/u)) {
    const last = lines.length - 1;
    const joins = last >= 0 && (last + 1 >= maxLines || frame.measure(lines[last] + word.trimEnd()) <= width);
    if (joins) lines[last] += word;
    else lines.push(word);
  }
  return lines.map((line) => line.trim());
}

/** Wraps, and then shortens what is still too wide. */
export const fitText = (text: string, width: number, maxLines: number, frame: Frame): string[] =>
  wrap(text, width, maxLines, frame).map((line) => shorten(line, width, frame));

/** The room that a level label takes. */
export function boxOf({ x, y, lines, anchor }: Label, frame: Frame): Box {
  const width = widthOf(lines, frame);
  const height = lines.length * frame.lineHeight;
  return { x: x - width * anchor, y: y - height / 2, width, height };
}

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width + 2 && b.x < a.x + a.width + 2 && a.y < b.y + b.height && b.y < a.y + a.height;

/** Gives a function that tells whether a level label is within `bounds` and clear of those it took before, and takes it if so. */
export function labelPlacer(bounds: Box, frame: Frame): (label: Label) => boolean {
  const taken: Box[] = [];
  return (label) => {
    const box = boxOf(label, frame);
    const isInside =
      Math.min(box.x - bounds.x, bounds.x + bounds.width - box.x - box.width) > -0.5 &&
      Math.min(box.y - bounds.y, bounds.y + bounds.height - box.y - box.height) > -0.5;
    return isInside && !taken.some((other) => overlap(box, other)) && taken.push(box) > 0;
  };
}
