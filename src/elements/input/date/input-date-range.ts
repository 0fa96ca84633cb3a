import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { FormatSpec } from '../../../engine/format/index.js';
import type { Problem } from '../../../ui/form/form-control.js';
import type { DropDown } from '../field/drop-down-field.js';
import { CALENDAR_ICON, CalendarField } from './calendar-field.js';
import type { CalendarSelectionMode } from './calendar/calendar-state.js';
import { readTypedRange } from './text/read-range.js';
import { dateOf, isoOfSpan, readSpan } from './values/days.js';
import { dateOrNull, endsOf, toDate, toRange, utcDateOf } from './values/given.js';
import { resolvePresets, type DateRangePresets, type Preset } from './values/presets.js';

const DASH = ' – ';

const interval = (start: unknown, end: unknown): string => (start || end ? endsOf([start, end]).join('/') : '');

/**
 * A first and a last day, typed or picked. Its value is ISO interval text, `2025-03-01/2025-03-15`.
 *
 * @tag qd-input-date-range
 * @attr {string} start - With `end`, another way to write the `value` attribute.
 * @attr {string} end - With `start`, another way to write the `value` attribute.
 * @csspart presets - The group of preset ranges.
 * @csspart preset - A preset's button. Also `selected` and `disabled`.
 */
export class InputDateRange extends CalendarField {
  static override styles: CSSResultGroup = [
    CalendarField.styles,
    css`
      .presets {
        display: flex;
        flex: none;
        flex-direction: column;
        gap: 2px;
        padding: calc(var(--_space) * 0.75) 6px;
        border-inline-end: 1px solid var(--_border);
      }

      .presets .quiet {
        text-align: start;
      }

      .presets .selected {
        background-color: var(--_selection);
      }

      .picker.narrow {
        flex-direction: column;
        width: 100vw;
      }

      .narrow .presets {
        flex-flow: row wrap;
        gap: 6px;
        padding-inline: calc(var(--_space) * 0.75);
        border-inline-end: 0;
        border-bottom: 1px solid var(--_border);
      }

      .narrow .presets .quiet {
        min-height: calc(var(--_size) - 4px);
        border: 1px solid var(--_border);
        white-space: normal;
      }

      @media (forced-colors: active) {
        .presets .selected {
          border: 2px solid SelectedItem;
        }
      }
    `,
  ];

  /** Ranges offered beside the calendar: names such as `today last-7-days this-month`, and `{ label, value }` objects. */
  @property() presets?: DateRangePresets | null;

  /** Keeps the range from passing over disabled dates. */
  @property({ type: Boolean }) contiguous = false;

  /** A name to post the first day under as well. */
  @property({ attribute: 'start-name' }) startName?: string;

  /** A name to post the last day under as well. */
  @property({ attribute: 'end-name' }) endName?: string;

  #presets: readonly Preset[] = [];

  constructor() {
    super();
    this.monthCount = 2;
  }

  /** The first day, as ISO text. The value is empty until both ends are set, and in order. */
  @property({ attribute: false }) get start(): string {
    return toDate(this.#ends[0]);
  }

  set start(start: string | null | undefined) {
    this.#setEnd(0, start);
  }

  /** The last day, as ISO text. */
  @property({ attribute: false }) get end(): string {
    return toDate(this.#ends[1]);
  }

  set end(end: string | null | undefined) {
    this.#setEnd(1, end);
  }

  /** Both days at midnight in UTC, as a native date input gives them. */
  @property({ attribute: false }) get valueAsDate(): [start: Date, end: Date] | null {
    const span = readSpan(this.value);
    return span ? [dateOf(span[0]), dateOf(span[1])] : null;
  }

  set valueAsDate(given: readonly [start: Date, end: Date] | null) {
    const [start, end] = [given].flat().map(dateOrNull);
    this.value = interval(start && utcDateOf(start), end && utcDateOf(end));
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'start', 'end'];
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(name, before, value);
    if (name !== 'start' && name !== 'end') return;
    this.defaultValue = this.getAttribute('value') ?? interval(this.getAttribute('start'), this.getAttribute('end'));
  }

  protected get dropDown(): DropDown {
    return { role: 'dialog', label: this.around.text('chooseDates'), icon: CALENDAR_ICON };
  }

  protected get usualFormats(): readonly FormatSpec[] {
    return ['d'];
  }

  protected override get calendarMode(): CalendarSelectionMode {
    return 'range';
  }

  protected override get badInputMessage(): string {
    const { text } = this.around;
    const ends = readTypedRange(this.text, this.manner);
    if (ends && ends[0] > ends[1]) return text('datesReversed');
    return text('notADateRange', {
      example: this.writeInFull(`${this.exampleDate.slice(0, 8)}01/${this.exampleDate}`),
    });
  }

  protected override get formValue(): FormData {
    const data = new FormData();
    const [start, end] = endsOf(this.value);
    if (this.name) data.append(this.name, this.value);
    if (this.startName) data.append(this.startName, start);
    if (this.endName) data.append(this.endName, end);
    return data;
  }

  protected toValue(given: unknown): string {
    return toRange(given);
  }

  protected readText(text: string): string | undefined {
    return toRange(readTypedRange(text, this.manner)) || undefined;
  }

  protected override writeValue(value: string, format?: FormatSpec): string {
    return endsOf(value)
      .map((date) => super.writeValue(date, format))
      .join(DASH);
  }

  protected override writeDate(date: string): string {
    const text = this.writeInFull(`${date}/${date}`);
    return text.slice(0, (text.length - DASH.length) / 2);
  }

  protected override fillOut(text: string): string {
    return text + DASH + text;
  }

  protected override findProblem(): Problem | undefined {
    return super.findProblem() ?? this.calendar.rules.findProblem(this.value, this.writeDay);
  }

  protected override preparePopup(): void {
    super.preparePopup();
    this.#presets = resolvePresets(this.presets ?? [], this.calendar.setup.firstWeekday, this.around);
  }

  protected override renderPicker(): unknown {
    const presets = html`<div class="presets" part="presets" role="group" aria-label=${this.around.text('datePresets')}>
      ${this.#presets.map((preset) => this.#renderPreset(preset))}
    </div>`;
    return [this.#presets.length ? presets : nothing, super.renderPicker()];
  }

  /** The ends that code has given stay in the text while they make no range, which lets it set one after the other. */
  get #ends(): string[] {
    const ends = endsOf(this.hasBadInput ? this.text : this.value);
    return ends.some(toDate) ? ends : ['', ''];
  }

  #setEnd(index: number, given: unknown): void {
    const ends: unknown[] = this.#ends;
    // A framework that hands back what it has read must not rewrite what is being typed.
    if (this.hasBadInput && ends.some(toDate) && (given ?? '') === toDate(ends[index])) return;
    ends[index] = given;
    this.value = interval(ends[0], ends[1]);
  }

  /** A preset is cut to the limits, so that "This month" still serves where `max` is today. */
  #renderPreset({ label, span }: Preset): TemplateResult {
    const { rules } = this.calendar;
    const [first, last] = rules.limits;
    const value = isoOfSpan([Math.max(first, span[0]), Math.min(last, span[1])]);
    const isDisabled = !rules.overlaps(span) || !!rules.findProblem(value, String);
    const isSelected = value === this.value;
    const parts = ['preset', isSelected && 'selected', isDisabled && 'disabled'].filter(Boolean).join(' ');
    return html`<button
      type="button"
      class="quiet ${parts}"
      part=${parts}
      aria-current=${isSelected ? 'true' : nothing}
      ?disabled=${isDisabled}
      @click=${() => this.choose(value)}
    >
      <bdi>${label}</bdi>
    </button>`;
  }
}
