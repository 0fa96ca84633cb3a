import { html, type ReactiveController } from 'lit';
import type { MarkHit } from '../../../engine/scene/hit-test.js';
import type { Emphasis } from '../../../engine/scene/scene.js';
import { popupStyles } from '../../../ui/popup/popup.styles.js';
import type { ChartFeature } from '../chart-feature.js';
import type { Input, InteractionClient, InteractiveHost } from './contract.js';
import { CrossFilter } from './cross-filter.js';
import { DataTable } from './data-table.js';
import { interactionStyles } from './interaction.styles.js';
import { ChartKeyboard } from './keyboard.js';
import { LegendInput } from './legend-input.js';
import { hasLines } from './mark-finder.js';
import { Overlay } from './overlay.js';
import { PointerInput } from './pointer-input.js';
import { isSameMark } from './points.js';
import { PointSelection } from './selection.js';
import { Stage } from './stage.js';
import { Tooltip } from './tooltip.js';

/** Tooltips, selection, cross-filtering, the keyboard and the data table, for any kind of chart. */
export class Interaction<T> implements ChartFeature, ReactiveController {
  readonly selection: PointSelection<T>;
  readonly #stage: Stage<T>;
  readonly #crossFilter: CrossFilter<T>;
  readonly #tooltip: Tooltip<T>;
  readonly #overlay: Overlay<T>;
  readonly #pointer: PointerInput<T>;
  readonly #keyboard: ChartKeyboard<T>;
  readonly #legend: LegendInput<T>;
  readonly #table: DataTable<T>;
  /** What the tooltip follows: a pointer, the keyboard's cursor, or nothing. */
  #lead?: PointerEvent | 'keys';
  #paintedFilter: unknown = null;
  /** The focus came before there were points to put the cursor on. */
  #isEntering = false;

  constructor(host: InteractiveHost<T>, client: InteractionClient<T>) {
    const stage = (this.#stage = new Stage(host, client));
    const selection = (this.selection = new PointSelection(stage));
    const crossFilter = (this.#crossFilter = new CrossFilter(stage));
    const activate = (mark: MarkHit | undefined, adds: boolean, isCategory = false) =>
      this.#activate(mark, adds, isCategory);
    this.#tooltip = new Tooltip(stage, {
      ready: this.#draw,
      scrolled: () => this.#follow(this.#lead === 'keys' ? 'keys' : undefined),
      dismissed: () => this.#follow(undefined),
    });
    this.#overlay = new Overlay(stage, crossFilter, this.#tooltip);
    this.#pointer = new PointerInput(stage, { crossFilter, activate, pointed: this.#follow, brushed: this.#draw });
    this.#keyboard = new ChartKeyboard(stage, {
      selection,
      crossFilter,
      activate,
      moved: () => this.#follow('keys'),
      escape: () => this.#escape(),
    });
    this.#legend = new LegendInput(stage);
    this.#table = new DataTable(stage);
    this.#table.refresh();

    const root = host.shadowRoot;
    if (root)
      root.adoptedStyleSheets = [
        ...root.adoptedStyleSheets,
        ...[popupStyles, interactionStyles].flatMap((each) => each.styleSheet ?? []),
      ];
    stage.plotBox?.setAttribute('aria-describedby', 'keys-hint');
    // Not `core.use`, which would paint all marks again for nothing.
    host.core.features.push(this);
    host.addController(this);
    host.requestUpdate();
  }

  hear([event, target]: Input): void {
    const { plotBox, core } = this.#stage;
    const button = target.closest('.legend > button');
    if (button instanceof HTMLButtonElement) return this.#legend.hear(event, button);
    if (event instanceof MouseEvent) {
      if (core.surface.element.contains(target) || target === plotBox || target.closest('.status'))
        this.#pointer.hear(event);
    } else if (target !== plotBox) return;
    else if (event instanceof KeyboardEvent) {
      if (this.#keyboard.press(event)) event.preventDefault();
    } else if (event.type === 'focusout') {
      this.#isEntering = false;
      if (this.#lead === 'keys') this.#follow(undefined);
    } else if (target.matches(':focus-visible')) {
      this.#isEntering = !this.#stage.picture;
      this.#keyboard.enter();
    }
  }

  overlay(): unknown {
    return [this.#overlay.element, this.#tooltip.element];
  }

  after(): unknown {
    const stage = this.#stage;
    const added = stage.core.features.flatMap((feature) => feature.keysHint?.() ?? []);
    const hint = [stage.text('chartKeys'), added, stage.host.crossFilter ? stage.text('chartFilterKeys') : []]
      .flat()
      .join(' ');
    return html`<div id="keys-hint" hidden>${hint}</div>
      ${stage.voice}${this.#table.element}`;
  }

  emphasis(): Emphasis | undefined {
    const [legend, filter] = [this.#legend.emphasis(), this.#crossFilter.emphasis()];
    return legend && filter ? (series, point) => legend(series, point) ?? filter(series, point) : (legend ?? filter);
  }

  plotted(): void {
    this.#keyboard.plotted();
    this.#crossFilter.plotted();
    this.#table.refresh();
  }

  hostUpdate(): void {
    const { filter } = this.#crossFilter;
    if (filter !== this.#paintedFilter) this.#stage.core.repaint();
    this.#paintedFilter = filter;
  }

  hostUpdated(): void {
    const { host, picture, plotBox } = this.#stage;
    if (!host.isConnected) return;
    plotBox?.classList.toggle('slides', host.crossFilter || (!!picture && hasLines(picture.scene)));
    this.selection.settle();
    this.#legend.sync();
    this.#tooltip.prepare();
    if (this.#isEntering && picture) {
      this.#isEntering = false;
      this.#keyboard.enter();
    }
    this.#draw();
  }

  hostDisconnected(): void {
    this.#lead = undefined;
    this.#pointer.brush.cancel();
    this.#tooltip.hide();
    this.#table.stop();
  }

  readonly #follow = (lead: PointerEvent | 'keys' | undefined): void => {
    if (!lead && !this.#lead) return;
    this.#lead = lead;
    this.#draw();
  };

  readonly #draw = (): void => {
    const { picture } = this.#stage;
    const [lead, overlay, { mark }] = [this.#lead, this.#overlay, this.#keyboard];
    const brush = this.#pointer.brush.box;
    const pointing =
      !picture || !lead || brush
        ? undefined
        : lead === 'keys'
          ? mark && overlay.pointingTo(picture, mark)
          : overlay.pointingAt(picture, lead);
    overlay.draw({ pointing, brush, selected: this.selection.mark });
  };

  #activate(mark: MarkHit | undefined, adds: boolean, isCategory: boolean): void {
    const crossFilter = this.#crossFilter;
    if (!mark && adds) return;
    const isSelected = isSameMark(mark, this.selection.mark);
    if (!adds && this.#stage.core.features.some((feature) => feature.activate?.(mark, isSelected))) return;
    const wasChosen = !!mark && crossFilter.isChosen(mark);
    if (mark) this.#keyboard.place(mark);
    crossFilter.pick(mark, adds, isCategory);
    // A point that has just left the filter is let go of.
    this.selection.choose(mark && wasChosen && !crossFilter.isChosen(mark) ? undefined : mark);
  }

  #escape(): boolean {
    const changes = [!!this.#lead, this.#crossFilter.apply(null), this.selection.choose(undefined)];
    this.#follow(undefined);
    return changes.includes(true);
  }
}
