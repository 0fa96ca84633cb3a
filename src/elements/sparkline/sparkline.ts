import { ReactiveElement, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { format, type FormatSpec } from '../../engine/format/index.js';
import { toFinite } from '../../engine/values/to-number.js';
import { setAttribute } from '../../ui/dom.js';
import { languageOf } from '../../ui/language.js';
import { translate } from '../../ui/messages.js';
import { sparklineTexts } from '../../ui/texts/sparkline.js';
import { theme } from '../../ui/theme.js';
import { followLanguage, stopFollowingLanguage } from './language-changes.js';
import { columnPaths, linePaths, MARKS, SIDE, winLossPaths, type Paths, type SparklineMark } from './paths.js';
import { readSeries, type Series } from './series.js';
import { sparklineStyles } from './sparkline.styles.js';

export type SparklineType = 'line' | 'column' | 'win-loss';

const SVG = 'http://www.w3.org/2000/svg';
const TYPES = { line: linePaths, column: columnPaths, 'win-loss': winLossPaths };
const PLAIN: FormatSpec = { maximumSignificantDigits: 6 };

/** A grid makes a sparkline for each row, so a kind of mistake is pointed out once for the page. */
const warned = new Set<string>();

function warn(message: string, kind = message): void {
  if (!warned.has(kind)) console.warn(`<qd-sparkline>: ${message}`);
  warned.add(kind);
}

/**
 * A chart the size of a word. It measures nothing, so that each row of a grid can have one.
 *
 * @tag qd-sparkline
 * @csspart line - The line.
 * @csspart area - The area between the line and zero.
 * @csspart axis - The line at zero, where the values lie on both sides of it.
 * @csspart point - Points that stand alone or are marked. A mark's name is a part too.
 * @csspart column - Columns. A mark's name is a part too, and so are `win`, `loss` and `tie`.
 * @cssprop --qd-sparkline-color - The colour of the line and the columns.
 * @cssprop --qd-sparkline-negative-color - The colour of losses, and of the `negative` mark.
 */
export class Sparkline extends ReactiveElement {
  static override styles: CSSResultGroup = [theme, sparklineStyles];

  @property() type: SparklineType = 'line';

  /** The numbers, as an array or as text such as `3 1 4` or `3,,4`. Blanks are gaps. Assigning the same array redraws it. */
  @property({ hasChanged: (value, old) => value !== old || typeof value === 'object' })
  values?: ArrayLike<number | bigint | string | null | undefined> | string | null;

  /** The value at the bottom. By default the lowest, and for columns 0 at most. */
  @property({ type: Number }) min?: number | null;

  /** The value at the top. By default the highest, and for columns 0 at least. */
  @property({ type: Number }) max?: number | null;

  /** Which values stand out: any of `high low first last negative`. */
  @property() marks?: string | readonly SparklineMark[] | null;

  /** Fills the area between the line and zero. */
  @property({ type: Boolean }) area = false;

  /** What the values are, for screen readers. A summary of them follows it. */
  @property() label?: string | null;

  /** How the numbers in that summary are written. */
  @property() format?: FormatSpec | null;

  #drawing?: SVGElement;
  readonly #redraw = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    followLanguage(this, this.#redraw);
    // Its new place may have another language.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    stopFollowingLanguage(this.#redraw);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const series = readSeries(this.values);
    if (series.unread) warn(`values holds "${series.unread}", which is not a number and is left as a gap.`, 'values');
    const drawing = (this.#drawing ??= this.renderRoot.appendChild(createDrawing()));
    const summary = this.#summary(series);
    setAttribute(drawing, 'aria-label', this.label ? `${this.label}: ${summary}` : summary);
    const paths = series.count ? [...this.#paths(series)].filter(([, path]) => path) : [];
    while (drawing.children.length > paths.length) drawing.lastChild?.remove();
    paths.forEach(([part, path], index) => {
      const element = drawing.children[index] ?? drawing.appendChild(document.createElementNS(SVG, 'path'));
      setAttribute(element, 'class', part);
      setAttribute(element, 'part', part);
      setAttribute(element, 'd', path);
    });
  }

  #paths(series: Series): Paths {
    const type = this.type || 'line';
    const isKnown = Object.hasOwn(TYPES, type);
    if (!isKnown) warn(`type="${type}" is not one of ${Object.keys(TYPES).join(', ')}.`);
    const names: readonly string[] = String(this.marks ?? '').match(/[^\s,]+/g) ?? [];
    const unknown = names.find((name) => !MARKS.some((mark) => mark === name));
    if (unknown) warn(`The mark "${unknown}" is not one of ${MARKS.join(', ')}.`);
    let [min, max] = [toFinite(this.min), toFinite(this.max)];
    if (min !== null && max !== null && min > max) {
      warn(`min (${min}) is above max (${max}), so both are ignored.`, 'limits');
      min = max = null;
    }
    const marks = MARKS.filter((mark) => names.includes(mark));
    return TYPES[isKnown ? type : 'line'](series, { min, max, marks, area: this.area });
  }

  #summary({ values, count, first, last, low, high, positives, negatives }: Series): string {
    const locale = languageOf(this);
    if (!count) return translate(sparklineTexts, 'sparklineEmpty', locale);
    const whole = (number: number): string => format(number, 'n0', locale);
    if (this.type === 'win-loss') {
      const tally = { wins: whole(positives), losses: whole(negatives), ties: whole(count - positives - negatives) };
      return translate(sparklineTexts, 'sparklineWinLoss', locale, tally);
    }
    const write = (index: number): string => {
      try {
        return format(values[index], this.format || PLAIN, locale);
      } catch (cause) {
        warn(cause instanceof Error ? cause.message : String(cause));
        return format(values[index], PLAIN, locale);
      }
    };
    if (count === 1) return write(first);
    const facts = { count: whole(count), first: write(first), last: write(last), low: write(low), high: write(high) };
    return translate(sparklineTexts, 'sparklineTrend', locale, facts);
  }
}

function createDrawing(): SVGElement {
  const drawing = document.createElementNS(SVG, 'svg');
  drawing.setAttribute('viewBox', `0 0 ${SIDE} ${SIDE}`);
  drawing.setAttribute('preserveAspectRatio', 'none');
  drawing.setAttribute('role', 'img');
  return drawing;
}
