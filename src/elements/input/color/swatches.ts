import { html, type TemplateResult } from 'lit';
import { logicalKey } from '../../../ui/keys.js';
import { styleProperties } from '../../../ui/style-properties.js';
import { PALETTE_COLUMNS, type Swatch } from './palette.js';

export interface SwatchesOptions {
  readonly swatches: readonly Swatch[];
  readonly value: string;
  readonly label: string;
  choose(hex: string): void;
}

function moveFocus(event: KeyboardEvent, choose: (index: number) => void): void {
  const { target } = event;
  if (!(target instanceof HTMLElement) || !target.parentElement || event.altKey) return;
  const all = [...target.parentElement.querySelectorAll<HTMLElement>('.swatch')];
  const index = all.indexOf(target);
  const key = logicalKey(event, target);
  const moves: Partial<Record<string, number>> = {
    ArrowLeft: index - 1,
    ArrowRight: index + 1,
    ArrowUp: index - PALETTE_COLUMNS,
    ArrowDown: index + PALETTE_COLUMNS,
    Home: 0,
    End: all.length - 1,
  };
  const to = moves[key];
  if (to === undefined && key !== 'Enter' && key !== ' ') return;
  event.preventDefault();
  if (to === undefined) choose(index);
  else all[to]?.focus();
}

/** The tab stop follows the focus. */
function takeTabStop({ target }: FocusEvent): void {
  if (!(target instanceof HTMLElement)) return;
  for (const swatch of target.parentElement?.querySelectorAll<HTMLElement>('.swatch') ?? []) {
    swatch.tabIndex = swatch === target ? 0 : -1;
  }
}

/** The palette: a list box that is laid out in rows. */
export function renderSwatches({ swatches, value, label, choose }: SwatchesOptions): TemplateResult {
  const selected = swatches.findIndex(({ hex }) => hex === value);
  return html`<div
    class="palette"
    part="palette"
    role="listbox"
    aria-label=${label}
    @focusin=${takeTabStop}
    @keydown=${(event: KeyboardEvent) => moveFocus(event, (index) => choose(swatches[index].hex))}
    ${styleProperties({ '--_columns': Math.min(PALETTE_COLUMNS, swatches.length) })}
  >
    ${swatches.map(
      ({ hex, label: name }, index) =>
        html`<div
          class="swatch"
          part="swatch${index === selected ? ' selected' : ''}"
          role="option"
          title=${name}
          aria-label=${name}
          aria-selected=${index === selected}
          tabindex=${index ? -1 : 0}
          @click=${() => choose(hex)}
          ${styleProperties({ '--_color': hex })}
        ></div>`,
    )}
  </div>`;
}
