import type { DragTracker } from '../../../ui/drag.js';
import type { GridCore } from '../grid-core.js';
import type { TransferPart } from '../grid-parts.js';
import { copy } from '../input/clipboard.js';
import { clear } from './clear.js';
import { takeFlavours, type Flavours } from './clipboard-block.js';
import { FillHandle } from './fill-handle.js';
import { fill, requestByKey } from './fill.js';
import { Gestures, type Gesture } from './gestures.js';
import { paste } from './paste.js';
import { Place } from './place.js';
import { transferStyles } from './transfer.styles.js';
import { travel } from './undo.js';

/** The letter of a shortcut. `code` serves keyboards that have no Latin letters. */
function letterOf({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent): string | undefined {
  // Ctrl and Alt together are AltGr, which types.
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  return (/^[ -~]$/.test(key) ? key : /^Key(.)$/.exec(code)?.[1])?.toLowerCase();
}

/** Turns keys and clipboard events into gestures. */
class Transfer<T> implements TransferPart {
  readonly #core: GridCore<T>;
  readonly #gestures: Gestures<T>;

  constructor(core: GridCore<T>, gestures: Gestures<T>) {
    this.#core = core;
    this.#gestures = gestures;
  }

  get #isReadonly(): boolean {
    return this.#core.host.element.readonly === true;
  }

  async paste(text: string): Promise<void> {
    if (typeof text !== 'string')
      throw new TypeError(`paste() takes tab-separated text, but was given ${typeof text}.`);
    if (text && !this.#isReadonly) await this.#paste({ text });
  }

  pasteData(data: DataTransfer): void {
    const flavours = takeFlavours(data);
    if (flavours && !this.#isReadonly) void this.#paste(flavours);
  }

  cutOrPaste(event: ClipboardEvent): void {
    // The focused cell may be editable for the sake of input methods, and must not change by itself.
    event.preventDefault();
    if (this.#isReadonly) return;
    if (event.type === 'paste') return void (event.clipboardData && this.pasteData(event.clipboardData));
    const copied = copy(this.#core, event).catch((error: unknown) => this.#core.host.notify(error));
    // In a footer it is that row's text that was copied, and not the selection.
    if (this.#core.model.rowAt(this.#core.selection.cursor.row).textAt) return;
    void this.#atSelection(async (gesture, place) => {
      if (await copied) await clear(gesture, place);
    });
  }

  keydown(event: KeyboardEvent): boolean {
    const isUsed = this.#useKey(event);
    if (isUsed) event.preventDefault();
    return isUsed;
  }

  #useKey(event: KeyboardEvent): boolean {
    const { host, editing, selection } = this.#core;
    const { key, shiftKey } = event;
    if (this.#isReadonly || editing?.isEditingCell) return false;
    if (key === 'Escape') return this.#gestures.notice.hide();
    const letter = letterOf(event);
    if (letter === 'z' || (letter === 'y' && !shiftKey)) {
      void this.#gestures.run((gesture) => travel(gesture, letter === 'z' && !shiftKey));
    } else if (shiftKey || selection.cursor.row < 0) return false;
    else if (key === 'Delete' && !event.ctrlKey && !event.metaKey && !event.altKey) void this.#atSelection(clear);
    else if ((letter === 'd' || (letter === 'r' && !selection.rules.wholeRows)) && !host.element.noFill) {
      void this.#atSelection(async (gesture, place) => {
        const request = requestByKey(place, letter === 'd');
        if (request) await fill(gesture, place, request, false);
      });
    } else return false;
    return true;
  }

  #paste(flavours: Flavours): Promise<void> {
    return this.#atSelection((gesture, place) => paste(gesture, place, flavours));
  }

  #atSelection(work: (gesture: Gesture<T>, place: Place<T>) => Promise<void>): Promise<void> {
    const place = new Place(this.#core);
    return this.#gestures.run((gesture) => work(gesture, place));
  }
}

export function installTransfer<T>(core: GridCore<T>, drags: DragTracker): void {
  const gestures = new Gestures(core);
  const handle = new FillHandle(core, drags, gestures);
  core.transfer = new Transfer(core, gestures);
  core.model.extensions.add({ styles: transferStyles, paintRow: (element, row) => handle.paintRow(element, row) });
}
