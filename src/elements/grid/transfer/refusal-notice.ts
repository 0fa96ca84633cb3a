import { html, render } from 'lit';
import { createPart } from '../../../ui/dom.js';
import { ALERT, createIcon, CROSS } from '../../../ui/icons.js';
import { transferTexts } from '../../../ui/texts/transfer.js';
import type { GridCore } from '../grid-core.js';
import type { Refusal } from './cell-writer.js';

const MAX_NAMED = 3;

interface Reason {
  readonly where: string;
  readonly message: string;
}

/** A note under the rows that says which cells were left as they were. It stays until it is dismissed or outdated. */
export class RefusalNotice<T> {
  readonly #core: GridCore<T>;
  readonly #element = createPart('refusal-notice');

  constructor(core: GridCore<T>) {
    this.#core = core;
  }

  /** Returns its words, to be announced. */
  show(summary: string, refusals: readonly Refusal<T>[]): string {
    const { host, surface } = this.#core;
    const say = host.translator(transferTexts);
    const title = `${summary} ${say('cellsRefused', { count: refusals.length })}`;
    const reasons: Reason[] = [];
    let unnamed = 0;
    for (const refusal of refusals) {
      // All that lies beyond one edge has the one reason.
      const isBeyond = refusal.item === undefined || !refusal.column;
      if (isBeyond && reasons.some(({ message }) => message === refusal.message)) continue;
      if (reasons.length === MAX_NAMED) unnamed++;
      else reasons.push({ where: isBeyond ? '' : this.#placeOf(refusal), message: refusal.message });
    }
    if (unnamed) reasons.push({ where: '', message: say('refusedMore', { count: unnamed }) });
    const dismiss = (): void => {
      surface.focus.place(true);
      this.hide();
    };
    render(
      html`${createIcon(ALERT)}
        <div>
          <strong><bdi>${title}</bdi></strong>
          <ul>
            ${reasons.map(({ where, message }) => html`<li><bdi>${where && html`<span>${where}</span> `}${message}</bdi></li>`)}
          </ul>
        </div>
        <button type="button" aria-label=${say('dismissNotice')} @click=${dismiss}>${createIcon(CROSS)}</button>`,
      this.#element,
    );
    surface.viewport.parentElement?.append(this.#element);
    return [title, ...reasons.map(({ where, message }) => `${where} ${message}`.trim())].join(' ');
  }

  /** Tells whether it was shown. */
  hide(): boolean {
    const wasShown = !!this.#element.parentNode;
    this.#element.remove();
    return wasShown;
  }

  /** By the row's number as it is now, since the write may have sorted it elsewhere. */
  #placeOf({ item, column, row }: Refusal<T>): string {
    const { view, host } = this.#core.model;
    const index = item === undefined ? -1 : view.snapshot.indexOf(item);
    return host.translator(transferTexts)('refusedPlace', {
      column: column?.header || (column?.name ?? ''),
      row: view.snapshot.pageStart + (index < 0 ? row : index) + 1,
    });
  }
}
