import { html, nothing, type TemplateResult } from 'lit';
import type { View } from '../../../engine/data/view.js';
import { icon } from '../../../ui/icon-template.js';
import { CHEVRON_END, CHEVRON_START, TO_END, TO_START } from '../../../ui/icons.js';
import type { MessageValues } from '../../../ui/messages.js';
import type { formTexts } from '../../../ui/texts/form.js';

const ICONS = {
  first: TO_START,
  previous: CHEVRON_START,
  next: CHEVRON_END,
  last: TO_END,
  add: 'M8 3.5v9M3.5 8h9',
  delete: 'M3 4.5h10M6.5 4.5V3h3v1.5m-5 0L5 13h6l.5-8.5',
};

export interface NavigationActions {
  /** The position counts over all pages. */
  moveTo(position: number): void;
  readonly add?: () => void;
  readonly delete?: () => void;
}

/** The bar that moves between records, and adds and removes them. */
export function renderNavigation<T>(
  { snapshot, currentItem }: View<T>,
  text: (key: keyof typeof formTexts, values?: MessageValues) => string,
  actions: NavigationActions,
): TemplateResult {
  const index = currentItem === null ? -1 : snapshot.indexOf(currentItem);
  const count = snapshot.totalItemCount;
  const position = index < 0 ? -1 : snapshot.pageStart + index;
  // A button that became disabled under the user's finger would drop the focus.
  const button = (name: keyof typeof ICONS, isIdle: boolean, act: () => void): TemplateResult =>
    html`<button
      type="button"
      part="button ${name}"
      title=${text(`${name}Record`)}
      aria-label=${text(`${name}Record`)}
      aria-disabled=${isIdle ? 'true' : nothing}
      @click=${() => isIdle || act()}
    >
      ${icon(ICONS[name])}
    </button>`;
  const mover = (name: keyof typeof ICONS, to: number): TemplateResult =>
    button(name, to < 0 || to >= count || to === position, () => actions.moveTo(to));
  const place = text('recordPosition', { position: position < 0 ? '–' : position + 1, count });
  return html`<div class="navigation" part="navigation" role="group" aria-label=${text('records')}>
    ${mover('first', 0)} ${mover('previous', position - 1)}
    <bdi class="position" aria-live="polite">${place}</bdi>
    ${mover('next', position + 1)} ${mover('last', count - 1)} ${actions.add && button('add', false, actions.add)}
    ${actions.delete && button('delete', currentItem === null, actions.delete)}
  </div>`;
}
