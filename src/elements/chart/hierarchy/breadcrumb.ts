import { html, type TemplateResult } from 'lit';

/** A longer way shows its start and its end. */
const MAX_CRUMBS = 6;

export interface Crumb {
  readonly name: string;
  /** Absent where the user cannot go there. */
  go?(): void;
}

/** The way from the top to the branch on show, which is the last. */
export function renderBreadcrumb(all: readonly Crumb[], label: string): TemplateResult {
  const skipped = all.length - MAX_CRUMBS;
  const crumbs = skipped > 0 ? [all[0], { ...all[skipped + 1], name: '…' }, ...all.slice(skipped + 2)] : all;
  const chevron = html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="m6 3 5 5-5 5" /></svg>`;
  const earlier = crumbs
    .slice(0, -1)
    .map(({ name, go }) => [
      go
        ? html`<button type="button" part="crumb" @click=${go}><bdi>${name}</bdi></button>`
        : html`<span part="crumb"><bdi>${name}</bdi></span>`,
      chevron,
    ]);
  return html`<nav part="breadcrumb" aria-label=${label}>
    ${earlier}<span part="crumb current" aria-current="location"><bdi>${crumbs.at(-1)?.name}</bdi></span>
  </nav>`;
}
