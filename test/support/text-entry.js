import { sendKeys } from '@web/test-runner-commands';
import { devtools } from './devtools.js';
import { mountInForm } from './form-control-contract.js';
import { drag, part, press } from './grid.js';

export const type = (text) => sendKeys({ type: text });

/** A focused field in a form. */
export async function mountField(tag, attributes = '', lang = 'en-US') {
  const mounted = await mountInForm(`<${tag} name="field" label="Field" ${attributes}></${tag}>`, tag, { lang });
  const { form, control } = mounted;
  const input = part(control, 'input');
  control.focus();
  await control.updateComplete;
  return {
    ...mounted,
    input,
    /** The text with `|` at the caret, or with the selection between `[` and `]`. */
    shown() {
      const { value, selectionStart: start, selectionEnd: end } = input;
      return value.slice(0, start) + (start === end ? '|' : `[${value.slice(start, end)}]`) + value.slice(end);
    },
    select: (start, end = start) => control.setSelectionRange(start, end),
    async leave() {
      form.querySelector('#before').focus();
      await control.updateComplete;
    },
  };
}

/** Pastes through the real clipboard. */
export async function paste(text) {
  const fill = (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill, { once: true, capture: true });
  await press('Control+c', 'Control+v');
}

/** Shows each stage of a composition in turn. `range` is text that the input method takes up again. */
export async function compose(stages, range = {}) {
  for (const [index, text] of stages.entries()) {
    const caret = { selectionStart: text.length, selectionEnd: text.length };
    await devtools('Input.imeSetComposition', { text, ...caret, ...(index === 0 && range) });
  }
}

export const endComposition = (text) => devtools('Input.insertText', { text });

/** The point in the window at an offset in a left-to-right input's text. */
export function pointAt(input, offset) {
  const style = getComputedStyle(input);
  const ruler = document.body.appendChild(document.createElement('span'));
  for (const name of ['fontFamily', 'fontSize', 'fontVariant', 'letterSpacing']) ruler.style[name] = style[name];
  ruler.style.whiteSpace = 'pre';
  const widthOf = (text) => ((ruler.textContent = text), ruler.getBoundingClientRect().width);
  const [whole, head] = [widthOf(input.value), widthOf(input.value.slice(0, Math.floor(offset)))];
  const within = (offset % 1) * widthOf(input.value[Math.floor(offset)] ?? '');
  ruler.remove();
  const { left, right, top, height } = input.getBoundingClientRect();
  const padding = parseFloat(style.paddingLeft);
  const start = /right|end/.test(style.textAlign) ? right - padding - whole : left + padding;
  return [Math.round(start + head + within), Math.round(top + height / 2)];
}

/** Drags the selected text to another offset in the same input. */
export const dragSelection = (input, offset) =>
  drag(pointAt(input, input.selectionStart + 0.5), pointAt(input, offset));
