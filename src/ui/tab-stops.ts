import { drawnInside } from './popup/flat-tree.js';

const isOtherRadio = (element: Element, all: readonly Element[]): boolean => {
  if (!(element instanceof HTMLInputElement) || element.type !== 'radio' || !element.name) return false;
  const group = all.filter((other) => other instanceof HTMLInputElement && other.name === element.name);
  return element !== (group.find((other) => other.matches(':checked')) ?? group[0]);
};

/** What Tab stops at inside an element, in order. A group of radio buttons is one stop. */
export function tabStops(container: Element): HTMLElement[] {
  const stops = [...drawnInside(container)].filter(
    (element): element is HTMLElement =>
      element instanceof HTMLElement &&
      (element.tabIndex >= 0 || element.matches('[contenteditable]:not([contenteditable=false], [tabindex])')) &&
      !element.shadowRoot?.delegatesFocus &&
      !element.matches(':disabled') &&
      element.checkVisibility({ visibilityProperty: true }),
  );
  return stops.filter((stop) => !isOtherRadio(stop, stops));
}
