import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { TOP } from '../../../engine/chart/hierarchy/hierarchy.js';
import { drawRings } from '../../../engine/chart/hierarchy/rings.js';
import { styleProperties } from '../../../ui/style-properties.js';
import { HierarchyChart, type HierarchyLook } from '../hierarchy/hierarchy-chart.js';
import { sunburstStyles } from './sunburst.styles.js';

const HOLE = 0.3;
const CONTROLS = 'a, button, input, select, textarea, label, summary, [tabindex]';

/**
 * Draws nested or grouped data as rings, where each arc spans its children.
 *
 * @tag qd-sunburst
 * @slot center - Content for the hole, in place of the total. It is a size container, so `cqi` scales with it.
 * @csspart arc - A node; also `mark`.
 * @csspart center - The round box that fills the hole.
 */
export class Sunburst<T = unknown> extends HierarchyChart<T> {
  static override styles: CSSResultGroup = [HierarchyChart.styles, sunburstStyles];

  /** The hole, as a part of the radius: from 0 to 0.9. */
  @property({ type: Number, attribute: 'inner-radius' }) innerRadius = HOLE;

  constructor() {
    super();
    this.core.use({ overlay: () => this.#renderCenter(), drawn: () => this.#sizeCenter() });
  }

  /** @internal */
  protected override look(): HierarchyLook<T> {
    const given = Number(this.innerRadius ?? HOLE);
    const hole = Number.isNaN(given) ? HOLE : Math.max(0, Math.min(0.9, given));
    return { order: 'none', labels: '{name}', draw: (drawing, frame) => drawRings(drawing, hole, frame) };
  }

  #renderCenter(): TemplateResult {
    const { plot, root } = this.driller;
    const name = root === TOP ? plot?.series[0].name : plot?.nodes.nameAt(root);
    const total = plot?.textAt(root) ?? '';
    const letters = styleProperties({ '--_letters': total.length || 1 });
    const leadsUp = root !== TOP && this.drill !== 'none';
    return html`<div
      class="center ${leadsUp ? 'leads-up' : ''}"
      part="center"
      ?hidden=${!plot?.branches.sizeOf(TOP)}
      @click=${this.#clickCenter}
    >
      <slot name="center"><bdi class="name">${name}</bdi><bdi class="total" ${letters}>${total}</bdi></slot>
    </div>`;
  }

  #sizeCenter(): void {
    const diameter = 2 * (this.core.scene?.hole?.radius ?? 0);
    this.renderRoot.querySelector<HTMLElement>('.center')?.style.setProperty('--_hole', `${diameter}px`);
  }

  #clickCenter(event: MouseEvent): void {
    const path = event.composedPath();
    const inside = path.slice(
      0,
      path.findIndex((each) => each === event.currentTarget),
    );
    if (!inside.some((each) => each instanceof Element && each.matches(CONTROLS))) this.driller.goUp();
  }
}
