import { css, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { AxisOptions, SeriesOptions, SeriesTypeName } from '../../../engine/chart/options.js';
import { OnDemand } from '../../../engine/data/on-demand.js';
import type { Aggregate, DatePart } from '../../../engine/data/query.js';
import { asError } from '../../../engine/data/runner.js';
import { DataBoundElement } from '../../../ui/data-bound-element.js';
import { theme } from '../../../ui/theme.js';
import { chartStyles } from '../chart.styles.js';
import type { ChartRange } from '../zoom/contract.js';
import type { Inside } from './inside.js';
import { RangeLink } from './range-link.js';

const insideCode = new OnDemand('range selectors', () => import('./inside.js'));

/**
 * A small chart with two handles that pick a range of x: the zoom of a chart, a filter on the view, or just a value.
 *
 * @tag qd-range-selector
 * @fires {Event} input - The user moved a handle or the window.
 * @fires {Event} change - The user let go of it, or pressed a key.
 * @slot - `<qd-chart-series>` and `<qd-chart-axis>` children.
 * @csspart drawing - The small chart, whose parts are those of `<qd-chart>`.
 * @csspart window - The stretch between the handles.
 * @csspart shade - What lies over the rest.
 * @csspart handle - Either handle; also `start` or `end`.
 * @csspart readout - The range in words, shown while it is pointed at or has the focus.
 * @csspart status - The message in place of a drawing.
 */
export class RangeSelector<T = unknown> extends DataBoundElement<T> {
  static override styles: CSSResultGroup = [
    theme,
    chartStyles,
    css`
      :host {
        height: 100px;
        padding-top: 8px;
      }
    `,
  ];

  /** The `<qd-chart>` to keep in step with, or its id. Its view and its series are the defaults. */
  @property() for?: string | Element | null;

  /** How the series are drawn. By default as the chart's are, or as areas. */
  @property() type?: SeriesTypeName;

  /** The field to pick a range of. */
  @property({ attribute: 'binding-x' }) bindingX?: string;

  /** The field that holds the values, where there is one series. */
  @property() binding?: string;

  /** The aggregate of the series that have none of their own. */
  @property() aggregate?: Aggregate<T>;

  /** Groups x before aggregating, as in a chart. */
  @property({ attribute: 'group-x' }) groupX?: DatePart | number;

  /** Series as plain objects. */
  @property({ attribute: false }) series?: readonly SeriesOptions<T>[] | null;

  /** Axes as plain objects. Only that of x is drawn. */
  @property({ attribute: false }) axes?: readonly AxisOptions[] | null;

  /** Makes the range filter every other element on the view. */
  @property({ type: Boolean, attribute: 'cross-filter' }) crossFilter = false;

  /** Keeps the user from changing the range. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** `[min, max]`, or null while it is everything. In the attribute, a comma separates the two. */
  @property({ converter: (text) => (text ? text.split(',').map((end) => end.trim() || null) : null) })
  get value(): ChartRange | null {
    return this.#link.extent?.values ?? null;
  }

  set value(value: ChartRange | null | undefined) {
    this.#link.assign(value);
  }

  /** @internal */
  readonly renderer = 'auto';

  readonly #link: RangeLink<T> = new RangeLink(this, (message) => this.warn(message));
  #inside?: Inside<T>;
  #loading?: Promise<void>;

  /** Puts the focus on the first handle. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('[role=slider]')?.focus(options);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#inside?.update(changed);
    const error = (cause: unknown) => this.onError(asError(cause));
    this.#loading ??= insideCode
      .load()
      .then(({ Inside }) => {
        const client = { locale: () => this.locale, warn: (message: string) => this.warn(message), error };
        this.#inside = new Inside(this, this.#link, client);
      })
      .catch(error);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await this.#link.chart?.updateComplete;
      await super.getUpdateComplete();
      await this.#loading;
    } while ((await this.#inside?.settle()) || this.isUpdatePending);
    return true;
  }

  protected override render(): unknown {
    return this.#inside?.render();
  }
}
