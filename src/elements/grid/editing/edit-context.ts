/** The parts of the browser's EditContext that the grid uses, which TypeScript's library does not describe. */

export interface TextFormat {
  readonly rangeStart: number;
  readonly rangeEnd: number;
  readonly underlineThickness: string;
}

interface EditContextEvents {
  compositionstart: Event;
  compositionend: Event;
  textupdate: Event;
  textformatupdate: Event & { getTextFormats(): TextFormat[] };
  characterboundsupdate: Event & { readonly rangeStart: number; readonly rangeEnd: number };
}

export interface TextContext {
  readonly text: string;
  updateText(start: number, end: number, text: string): void;
  updateSelection(start: number, end: number): void;
  updateControlBounds(bounds: DOMRect): void;
  updateSelectionBounds(bounds: DOMRect): void;
  updateCharacterBounds(start: number, bounds: DOMRect[]): void;
  addEventListener<K extends keyof EditContextEvents>(type: K, listener: (event: EditContextEvents[K]) => void): void;
}

declare const EditContext: (new () => TextContext) | undefined;

/** Undefined in a browser that has none. */
export function createEditContext(): TextContext | undefined {
  return typeof EditContext === 'function' ? new EditContext() : undefined;
}
