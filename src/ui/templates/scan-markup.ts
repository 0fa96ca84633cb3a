/** An attribute or, with no name, the text inside a `<script>`, `<style>` or `<textarea>`. */
export interface MarkupPiece {
  readonly tag: string;
  readonly name?: string;
  /** Where the name, or else the text, starts. */
  readonly index: number;
  readonly value: string;
  /** Whether it is inside a `<template>`. */
  readonly isNested: boolean;
}

/** Finds the attributes in HTML source, as they are written: the browser's parser would lower their case. */
export function* scanMarkup(markup: string): Generator<MarkupPiece> {
  const opening = /<!--[^]*?(?:-->|$)|<\/template|<([a-z][^\s/>]*)/gi;
  const attribute = /([\s/]*)([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/y;
  let depth = 0;
  for (let start; (start = opening.exec(markup));) {
    const tag = start.at(1)?.toLowerCase();
    if (start[0][1] === '/' && depth) depth--;
    if (!tag) continue;
    const isNested = depth > 0;
    if (tag === 'template') depth++;
    let index = (attribute.lastIndex = opening.lastIndex);
    for (let match; (match = attribute.exec(markup)); index = attribute.lastIndex) {
      yield { tag, name: match[2], index: index + match[1].length, value: match.slice(3).join(''), isNested };
    }
    if (/^(script|style|textarea)$/.test(tag)) {
      const [value] = markup.slice(index).split(new RegExp(`</${tag}`, 'i'), 1);
      yield { tag, index, value, isNested };
      index += value.length;
    }
    opening.lastIndex = index;
  }
}
