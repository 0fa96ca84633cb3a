/** Safari ends a composition before the `keydown` that ended it, which it marks only by this code. */
const IME_KEY_CODE = 229;

/** Whether a key belongs to an input method, and not to the page. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === IME_KEY_CODE;

/** The key, with the left and right arrows changed over where the element runs right to left. */
export function logicalKey({ key }: KeyboardEvent, element: Element): string {
  const mirrored = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key];
  return mirrored && getComputedStyle(element).direction === 'rtl' ? mirrored : key;
}

/** F4, Alt+Down and Alt+Up open and close a drop-down. */
export const togglesDropDown = ({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  !ctrlKey && !metaKey && (altKey ? key === 'ArrowDown' || key === 'ArrowUp' : key === 'F4');
