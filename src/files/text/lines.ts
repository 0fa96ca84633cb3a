import type { Task } from '../../engine/tasks/task.js';

/** Counts CRLF, LF and CR alike. */
export function countLineEnds(text: string): number {
  let ends = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) ends++;
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) if (text[at + 1] !== '\n') ends++;
  return ends;
}

/** The line, from 1, of a character of the whole text. */
export function* lineAt(chunks: readonly string[], offset: number): Task<number> {
  let line = 1;
  let afterReturn = false;
  for (const chunk of chunks) {
    if (offset <= 0) break;
    line += countLineEnds(chunk.slice(0, offset)) - (afterReturn && chunk.startsWith('\n') ? 1 : 0);
    afterReturn = chunk.endsWith('\r');
    offset -= chunk.length;
    yield;
  }
  return line;
}

/** The text without its first lines. */
export function* dropLines(chunks: readonly string[], lines: number): Task<string[]> {
  const lineEnd = /\r\n?|\n/g;
  let afterReturn = false;
  for (const [index, chunk] of chunks.entries()) {
    lineEnd.lastIndex = afterReturn && chunk.startsWith('\n') ? 1 : 0;
    while (lines > 0 && lineEnd.test(chunk)) lines--;
    afterReturn = chunk.endsWith('\r');
    const splitsLineEnd = afterReturn && lineEnd.lastIndex === chunk.length;
    if (lines === 0 && !splitsLineEnd) return [chunk.slice(lineEnd.lastIndex), ...chunks.slice(index + 1)];
    yield;
  }
  return [];
}
