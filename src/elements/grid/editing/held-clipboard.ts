import type { EditSession } from './edit-session.js';
import { typeText } from './typing.js';

/** An event's data can be read only while the event lasts. */
function keep(data: DataTransfer | null): DataTransfer {
  const kept = new DataTransfer();
  for (const type of data?.types ?? []) kept.setData(type, data?.getData(type) ?? '');
  return kept;
}

/** Copies, cuts and pastes that came while the grid was waiting, and whose cell is not known until their turn. */
export class HeldClipboard<T> {
  readonly #session: EditSession<T>;
  /** The last copy that was held. Until it is made, a paste means what it will hold. */
  #coming?: { data?: DataTransfer };

  constructor(session: EditSession<T>) {
    this.#session = session;
  }

  /** Gives what makes the copy. Browsers allow one for some seconds after a key. */
  copy(command: 'copy' | 'cut'): () => void {
    const session = this.#session;
    const page = session.core.host.element.ownerDocument;
    const coming: { data?: DataTransfer } = (this.#coming = {});
    const note = (event: ClipboardEvent): void => {
      if (command === 'cut') session.core.transfer?.cutOrPaste(event);
      if (event.defaultPrevented) coming.data = keep(event.clipboardData);
    };
    return () => {
      if (session.cell) return void page.execCommand(command);
      // Code may not cut where an EditContext has the focus, so the grid makes a cut of a copy.
      page.addEventListener('copy', note);
      page.execCommand('copy');
      page.removeEventListener('copy', note);
    };
  }

  /** Gives what makes the paste. */
  paste({ clipboardData }: ClipboardEvent): () => void {
    const session = this.#session;
    const found = keep(clipboardData);
    const coming = this.#coming?.data ? undefined : this.#coming;
    return () => {
      const data = coming?.data ?? found;
      if (session.cell) typeText(data.getData('text/plain'));
      else session.core.transfer?.pasteData(data);
    };
  }
}
