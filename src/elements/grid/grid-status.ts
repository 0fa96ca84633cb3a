import { html, nothing, type TemplateResult } from 'lit';
import { ALERT, createIcon } from '../../ui/icons.js';
import type { GridModel } from './grid-model.js';

/** The loading, empty and error states. With rows on show, an error is a line under them. */
export function renderStatus<T>({ view, rows, snapshot, host, lastCol }: GridModel<T>, notice?: Error): TemplateResult {
  const { status, progress } = view;
  const error = notice ?? view.error;
  const isEmpty = !rows.count || lastCol < 0;
  const isBusy = status === 'loading' || status === 'updating';
  let state: TemplateResult | typeof nothing = nothing;
  if (error) {
    state = html`<div class="status error ${isEmpty ? 'alone' : ''}" part="status error" role="alert">
      ${createIcon(ALERT)}<span dir="auto">${error.message}</span>
    </div>`;
  } else if (isEmpty && isBusy) {
    state = html`<div class="status alone" part="status loading" role="status">
      <slot name="loading">${host.message('loading')}</slot>
    </div>`;
  } else if (isEmpty) {
    state = html`<div class="status alone" part="status empty" role="status">
      <slot name="empty"
        >${host.message(rows.count ? 'noColumns' : snapshot.sourceItemCount ? 'noMatches' : 'noData')}</slot
      >
    </div>`;
  }
  const bar = html`<progress
    part="progress"
    aria-label=${host.message('loading')}
    value=${progress ?? nothing}
  ></progress>`;
  return html`${state}${isBusy ? bar : nothing}`;
}
