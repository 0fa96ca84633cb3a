import { css, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { FormatSpec } from '../../../engine/format/index.js';
import { setAttribute } from '../../../ui/dom.js';
import type { Problem } from '../../../ui/form/form-control.js';
import { rowStyles } from '../../../ui/list/row.styles.js';
import type { DropDown } from '../field/drop-down-field.js';
import { MomentField } from './moment-field.js';
import { NO_DATE, readTypedTime } from './text/read-typed.js';
import { TimeList, timeListStyles } from './time-list.js';
import { dateOrNull, toTime } from './values/given.js';
import { TimeRules } from './values/time-rules.js';
import { isoOfTime, readTime, type Time } from './values/times.js';

const CLOCK = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 4.75V8l2.25 1.5';

/**
 * A time of day, typed or picked from a list. Its value is ISO text, `14:30` or `14:30:05`.
 *
 * @tag qd-input-time
 * @csspart time-list - The list of times.
 * @csspart time - A time in the list. Also `selected`, and `active` where the keys are.
 */
export class InputTime extends MomentField {
  static override styles: CSSResultGroup = [
    MomentField.styles,
    rowStyles,
    timeListStyles,
    css`
      .times {
        max-height: calc(7.5 * var(--_size) + 4px);
      }
    `,
  ];

  /** The seconds between valid times, counted from `min` or midnight. With none, every time is valid. */
  @property({ type: Number }) step?: number;

  /** The seconds between the times in the list. The default is `step`, or half an hour if that is under five minutes. */
  @property({ attribute: 'list-step', type: Number }) listStep?: number;

  readonly #list: TimeList = new TimeList(this, {
    times: () => this.#rules.listed,
    selected: () => readTime(this.value),
    write: (time) => this.writeValue(isoOfTime(time), this.manner.format),
    pick: (time) => this.choose(this.#valueOf(time)),
  });
  #isPlaced = false;

  /** That time on 1 January 1970 in UTC, as in a native input: read it with `getUTCHours`. */
  @property({ attribute: false }) get valueAsDate(): Date | null {
    const time = readTime(this.value);
    return time === undefined ? null : new Date(time);
  }

  set valueAsDate(given: Date | null) {
    const date = dateOrNull(given);
    this.value = date && this.#valueOf(+date);
  }

  protected get dropDown(): DropDown {
    return { role: 'listbox', label: this.around.text('chooseTime'), icon: CLOCK };
  }

  protected get usualFormats(): readonly FormatSpec[] {
    return this.#rules.hasSeconds ? ['T'] : ['t', 'T'];
  }

  protected override get badInputMessage(): string {
    return this.around.text('notATime', { example: this.writeInFull('14:30') });
  }

  protected toValue(given: unknown): string {
    return toTime(given);
  }

  protected override isSameValue(a: string, b: string): boolean {
    return readTime(a) === readTime(b);
  }

  protected readText(text: string): string | undefined {
    const time = readTime(readTypedTime(text, this.manner) ?? '');
    return time === undefined ? undefined : this.#valueOf(time);
  }

  protected override writeValue(value: string, format?: FormatSpec): string {
    return format ? super.writeValue(NO_DATE + value, format) : value;
  }

  protected override findProblem(): Problem | undefined {
    const time = readTime(this.value);
    if (time === undefined) return super.findProblem();
    return this.#rules.findProblem(time, (each) => this.writeInFull(isoOfTime(each)));
  }

  protected override keyPressed(event: KeyboardEvent): void {
    const { key } = event;
    const list = this.#list;
    const isPlain = !event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
    if (isPlain && /^Arrow(Up|Down)$/.test(key) && !this.open) {
      if (!this.setOpen(true, 'trigger')) return;
      list.restart();
      list.active ??= list.nearest;
    } else if (isPlain && this.open && /^(Arrow|Page)(Up|Down)$/.test(key)) {
      list.moveByKey(key);
    } else if (key === 'Enter' && this.open) {
      if (list.active === undefined) this.setOpen(false, 'choice');
      else this.choose(this.#valueOf(list.active));
      this.commit();
    } else return super.keyPressed(event);
    event.preventDefault();
  }

  protected override textTyped(event?: Event): void {
    super.textTyped(event);
    if (this.open) this.#list.restart();
  }

  protected renderPopup(): TemplateResult {
    return this.#list.render(this.dropDown.label, false);
  }

  protected override popupShown(): void {
    if (this.#list.active === undefined) queueMicrotask(() => this.open && this.#list.restart());
  }

  protected override popupPlaced(): void {
    if (!this.#isPlaced) this.#list.scroll('centre');
    this.#isPlaced = true;
  }

  protected override popupHidden(): void {
    this.#list.active = undefined;
    this.#isPlaced = false;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    setAttribute(this.input, 'aria-activedescendant', this.open ? this.#list.activeId : undefined);
  }

  get #rules(): TimeRules {
    return new TimeRules(this, this.around);
  }

  /** A native input that steps by seconds always posts them. */
  #valueOf(time: Time): string {
    const iso = isoOfTime(time);
    return this.#rules.hasSeconds ? iso.padEnd(8, ':00') : iso;
  }
}
