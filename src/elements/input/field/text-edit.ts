/** A text and what is selected in it. */
export interface TextState {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** `backspace` and `delete` had no selection to remove, and `move` is a drag within the field. */
export type EditKind = 'type' | 'paste' | 'move' | 'backspace' | 'delete' | 'cut';

/** One change by the user: `start` to `end` of `before` became `inserted`. */
export interface TextEdit {
  readonly kind: EditKind;
  readonly before: string;
  readonly start: number;
  readonly end: number;
  readonly inserted: string;
}

function kindOf(inputType: string, before: TextState, inserted: string): EditKind {
  if (inputType === 'deleteByDrag' && inserted) return 'move';
  if (inserted) return /^insert(Composition)?Text$/.test(inputType) ? 'type' : 'paste';
  if (before.start !== before.end) return 'cut';
  return inputType.endsWith('Forward') ? 'delete' : 'backspace';
}

const isInsidePair = (text: string, at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff;

/**
 * Works out an edit from its result, as input methods, drops and word deletion do not say what they replace. The
 * selections settle which of several equal characters was meant.
 */
export function findEdit(before: TextState, after: TextState, inputType: string): TextEdit {
  const [old, now] = [before.text, after.text];
  const mostHead = Math.min(inputType === 'insertFromDrop' ? old.length : before.start, after.start);
  let head = 0;
  while (head < mostHead && old[head] === now[head]) head++;
  if (isInsidePair(old, head)) head--;
  const mostTail = Math.min(old.length - head, now.length - after.end);
  let tail = 0;
  while (tail < mostTail && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  if (isInsidePair(old, old.length - tail)) tail--;
  const inserted = now.slice(head, now.length - tail);
  return { kind: kindOf(inputType, before, inserted), before: old, start: head, end: old.length - tail, inserted };
}
