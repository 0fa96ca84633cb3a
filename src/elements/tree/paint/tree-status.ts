import { html, nothing } from 'lit';
import { icon } from '../../../ui/icon-template.js';
import { ALERT } from '../../../ui/icons.js';
import { statusWords } from '../../../ui/list/status.js';
import type { TreeCore } from '../tree-core.js';

/** The loading, empty and error states. With rows on show, an error is a line under them. */
export function renderStatus<T>(core: TreeCore<T>, loadingText: string): unknown {
  const { host, model } = core;
  const view = host.view();
  const error = view.error ?? core.error;
  const isEmpty = !model.outline.count;
  const isBusy = view.status === 'loading' || view.status === 'updating' || model.isBusy;
  let state: unknown = nothing;
  if (error) {
    state = html`<div class="status ${isEmpty ? 'alone' : ''}" part="status error" role="alert">
      ${icon(ALERT)}${statusWords('error', error.message)}
    </div>`;
  } else if (isEmpty && isBusy && !model.hierarchy.size) {
    state = html`<div class="status alone" part="status loading" role="status">
      ${statusWords('loading', loadingText)}
    </div>`;
  } else if (isEmpty) {
    const isFiltered = model.hierarchy.size || view.snapshot.sourceItemCount;
    state = html`<div class="status alone" part="status empty" role="status">
      ${statusWords('empty', host.text(isFiltered ? 'noMatchingItems' : 'noItems'))}
    </div>`;
  }
  return html`${state}${isBusy ? html`<div class="progress" part="progress"></div>` : nothing}`;
}
