type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** Where the next character or word begins, or the one before. */
function boundary(text: string, from: number, forwards: boolean, byWord: boolean): number {
  const segments = [...new Intl.Segmenter(undefined, { granularity: byWord ? 'word' : 'grapheme' }).segment(text)];
  const stops = segments.filter(({ isWordLike }) => !byWord || isWordLike);
  const ends = stops.map(({ index, segment }) => index + segment.length);
  return forwards
    ? (ends.find((end) => end > from) ?? text.length)
    : (stops.filter(({ index }) => index < from).at(-1)?.index ?? 0);
}

/** Moves the caret or extends the selection as a key would, taking the text for one line that runs left to right. */
export function moveCaret(control: TextControl, { key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): void {
  const { value, selectionDirection } = control;
  const [start, end] = [control.selectionStart ?? 0, control.selectionEnd ?? 0];
  const [anchor, caret] = selectionDirection === 'backward' ? [end, start] : [start, end];
  const forwards = /^(ArrowRight|ArrowDown|End|Delete)$/.test(key);
  const deletes = key === 'Backspace' || key === 'Delete';
  const byWord = ctrlKey || altKey;
  let to: number;
  if (/^(Home|End|ArrowUp|ArrowDown)$/.test(key) || metaKey) to = forwards ? value.length : 0;
  else if (start < end && !shiftKey && !byWord) to = forwards ? end : start;
  else to = boundary(value, caret, forwards, byWord);
  const from = shiftKey || deletes ? anchor : to;
  control.setSelectionRange(Math.min(from, to), Math.max(from, to), to < from ? 'backward' : 'forward');
}
