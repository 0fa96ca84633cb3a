import { html, nothing, type TemplateResult } from 'lit';
import type { LegendEntry } from '../../engine/chart/plot.js';
import { symbolOutline } from '../../engine/scene/outline.js';
import { styleProperties } from '../../ui/style-properties.js';

export type LegendPosition = 'auto' | 'top' | 'bottom' | 'left' | 'right' | 'none';

export interface LegendClient {
  isHidden(entry: LegendEntry): boolean;
  toggle(entry: LegendEntry): void;
}

const swatchOf = ({ swatch }: LegendEntry): string =>
  swatch === 'line' ? 'M0 5h12v2H0Z' : swatch ? symbolOutline(swatch, 6, 6, 8) : 'M2 2h8v8H2Z';

/** A toggle button for each entry. */
export function renderLegend(entries: readonly LegendEntry[], label: string, client: LegendClient): TemplateResult {
  const button = (entry: LegendEntry) => {
    const isOff = client.isHidden(entry);
    return html`<button
      type="button"
      part="legend-item${isOff ? ' off' : ''}"
      aria-pressed=${!isOff}
      title=${entry.name.length > 24 ? entry.name : nothing}
      @click=${() => client.toggle(entry)}
    >
      <svg part="legend-swatch" aria-hidden="true" ${styleProperties({ '--_swatch': entry.color })}>
        <path d=${swatchOf(entry)} /></svg
      ><bdi>${entry.name}</bdi>
    </button>`;
  };
  return html`<div class="legend" part="legend" role="toolbar" aria-label=${label}>${entries.map(button)}</div>`;
}
