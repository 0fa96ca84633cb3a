import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { format } from '../../../../engine/format/index.js';
import { logicalKey } from '../../../../ui/keys.js';
import { clamp } from '../../../../ui/scroll/search.js';
import type { TemplateSource } from '../../../../ui/templates/template.js';
import { Templates } from '../../../../ui/templates/templates.js';
import { DateRules, type DateSettings } from '../values/date-rules.js';
import {
  addMonths,
  isoOfDay,
  isoOfMonth,
  monthOf,
  readDay,
  readSpan,
  spanOfMonths,
  today,
  type Month,
  type Span,
} from '../values/days.js';
import { readSetting, type Surroundings } from '../values/surroundings.js';
import { firstWeekdayOf, readWeekday, type Weekday } from '../values/weeks.js';
import { pageTitle, renderFrame } from './calendar-frame.js';
import type { DayContext } from './calendar-grids.js';
import {
  CalendarState,
  LEVELS,
  PAGES,
  type CalendarLevel,
  type CalendarSelectionMode,
  type CalendarSetup,
} from './calendar-state.js';

/** The properties that every element with a calendar has. */
export interface CalendarHost extends ReactiveElement, DateSettings {
  readonly readonly: boolean;
  readonly firstWeekday?: Weekday;
  readonly weekNumbers: boolean;
  readonly dayTemplate?: TemplateSource<DayContext> | null;
}

export interface DisplayMonthDetail {
  /** The first month in sight, such as `2025-03`. */
  readonly month: string;
}

export interface CalendarClient {
  mode(): CalendarSelectionMode;
  monthCount(): number | undefined;
  /** The date that `min` or `max` stands for, where that is not the one written in it. */
  limitDate?(limit: string | undefined): string | undefined;
  /** The date, month or range to mark, as ISO text. */
  value(): string;
  pick(value: string): void;
  /** The user has brought other months into sight. */
  turned(detail: DisplayMonthDetail): void;
}

const MOST_MONTHS = 12;

/** Draws a calendar in its host's own shadow root, where the host's parts and templates reach it, and works it. */
export class CalendarPanel implements ReactiveController {
  readonly rules: DateRules;
  readonly state: CalendarState;
  readonly #host: CalendarHost;
  readonly #around: Surroundings;
  readonly #client: CalendarClient;
  readonly #templates: Templates;
  readonly #root = createRef<HTMLElement>();
  #followed = '';
  #drawnPage = '';
  #wantsFocus = false;
  #hasClimbed = false;
  #announcement = '';

  constructor(host: CalendarHost, around: Surroundings, client: CalendarClient) {
    this.#host = host;
    this.#around = around;
    this.#client = client;
    this.#templates = new Templates(host, around);
    this.rules = new DateRules(host, around, client.limitDate);
    this.state = new CalendarState(this.rules, () => this.setup);
    host.addController(this);
  }

  get element(): HTMLElement | null {
    return this.#root.value ?? null;
  }

  get setup(): CalendarSetup {
    const read = (given: unknown): number | undefined => [readWeekday(String(given))].find((weekday) => weekday >= 0);
    const weekday = readSetting(this.#around, 'first-weekday', this.#host.firstWeekday, read, 'mon');
    const mode = this.#client.mode();
    return {
      mode,
      firstWeekday: weekday ?? firstWeekdayOf(this.#around.locale()),
      monthCount: mode === 'month' ? 1 : clamp(Math.floor(this.#client.monthCount() || 1), 1, MOST_MONTHS),
      selected: readSpan(this.#client.value()),
    };
  }

  setLevel(given: unknown): void {
    const read = (): CalendarLevel | undefined => LEVELS.find((level) => level === given);
    this.state.level = readSetting(this.#around, 'level', given, read, 'day, month or year') ?? 'day';
    this.#hasClimbed = false;
  }

  /** Starts afresh at the value, or else at today. */
  restart(): void {
    this.#followed = this.#client.value();
    this.#announcement = '';
    this.state.anchor = undefined;
    this.state.show(this.setup.selected?.[0] ?? today());
  }

  /** Brings a new value into sight, unless it was picked here. */
  follow(): void {
    const value = this.#client.value();
    const span = readSpan(value);
    if (value !== this.#followed || this.#client.mode() !== 'range') this.state.anchor = undefined;
    if (value !== this.#followed && span) {
      const { first, count } = this.state.page;
      const isInSight = monthOf(span[0]) >= first && monthOf(span[1]) < first + count;
      if (isInSight && this.#host.hasUpdated) this.state.moveTo(span[0]);
      else this.state.show(span[0]);
    }
    this.#followed = value;
  }

  focus(options?: FocusOptions): void {
    this.element?.querySelector<HTMLElement>('.cell[tabindex="0"]')?.focus(options);
  }

  hostUpdate(): void {
    this.follow();
  }

  hostUpdated(): void {
    if (this.#wantsFocus) this.focus();
    this.#wantsFocus = false;
  }

  render(): TemplateResult {
    const host = this.#host;
    const { state } = this;
    const { first, count } = state.page;
    const page = `${state.level} ${first} ${count}`;
    const template = this.#templates.resolve('day', host.dayTemplate);
    const isDisabled = host.matches(':disabled');
    const scene = {
      ...this.setup,
      state,
      isDisabled,
      around: this.#around,
      isReadonly: host.readonly,
      weekNumbers: host.weekNumbers,
      renderDay: template && ((context: DayContext) => this.#templates.render(template, context, context.date)),
    };
    this.#holdFocus(page);
    return html`<div
      class="calendar"
      part="calendar"
      role="group"
      tabindex=${isDisabled ? nothing : -1}
      ${ref(this.#root)}
      @focus=${() => this.#wantsFocus || this.focus({ preventScroll: true })}
      @focusout=${this.#focusLeft}
      @keydown=${this.#keyPressed}
      @click=${this.#clicked}
      @pointermove=${this.#pointed}
      @pointerleave=${this.#pointed}
    >
      ${renderFrame(scene, page, { turn: this.#turn, climb: this.#climb })}
      <div class="unseen" aria-live="polite" aria-atomic="true">${this.#announcement}</div>
    </div>`;
  }

  /** A cell that is about to be taken away hands the focus to the calendar, so that it never leaves the element. */
  #holdFocus(page: string): void {
    const isTurned = page !== this.#drawnPage;
    this.#drawnPage = page;
    if (this.element?.querySelector('.cell:focus')) this.#wantsFocus = true;
    if (isTurned && this.#wantsFocus) this.element?.focus({ preventScroll: true });
  }

  /** Runs what the user did, and tells of the page that it has led to. */
  #act(action: () => void): void {
    const { state } = this;
    const { firstMonth } = state;
    const before = pageTitle(state, this.#around.locale());
    const said = this.#announcement;
    action();
    const title = pageTitle(state, this.#around.locale());
    if (title !== before && said === this.#announcement) this.#announcement = title;
    this.#host.requestUpdate();
    if (state.firstMonth !== firstMonth) this.#client.turned({ month: isoOfMonth(state.firstMonth) });
  }

  readonly #turn = (direction: number): void => {
    if (this.state.canTurn(direction)) this.#act(() => this.state.turn(direction));
  };

  readonly #climb = (month?: Month): void =>
    this.#act(() => {
      const { state } = this;
      if (month !== undefined) state.moveTo(addMonths(state.cursor, month - monthOf(state.cursor)));
      state.level = LEVELS[(LEVELS.indexOf(state.level) + 1) % LEVELS.length];
      this.#hasClimbed = this.#wantsFocus = true;
    });

  #choose(span: Span): void {
    const { state } = this;
    const { text, locale } = this.#around;
    const name = (day: number): string => format(isoOfDay(day), 'D', locale());
    const before = state.anchor;
    let value: string | undefined;
    this.#act(() => {
      value = state.choose(span, !this.#host.readonly);
      const ends = before && value && readSpan(value);
      if (ends) this.#announcement = text('datesChosen', { start: name(ends[0]), end: name(ends[1]) });
      else if (state.anchor && !before) this.#announcement = text('datesStarted', { date: name(state.anchor.day) });
    });
    if (value === undefined) return;
    this.#followed = value;
    this.#client.pick(value);
  }

  /** The days of the cell that an event came from. */
  #spanOf(event: Event): Span | undefined {
    const cell = event
      .composedPath()
      .find((target) => target instanceof Element && target.matches('.cell') && this.element?.contains(target));
    const day = cell instanceof HTMLElement ? readDay(cell.dataset.date ?? '') : undefined;
    const { level } = this.state;
    if (day === undefined) return undefined;
    return level === 'day' ? [day, day] : spanOfMonths(monthOf(day), PAGES[level].months);
  }

  readonly #clicked = (event: MouseEvent): void => {
    const span = this.#spanOf(event);
    if (!span || this.#host.matches(':disabled')) return;
    // A <label> around the element would answer the click with one of its own.
    if (event.target instanceof Node && this.element?.contains(event.target)) event.preventDefault();
    const { first, count } = this.state.page;
    const isOnPage = monthOf(span[0]) >= first && monthOf(span[0]) < first + count;
    this.#wantsFocus = true;
    if (this.state.allows(span)) this.#choose(span);
    else this.#act(() => isOnPage && this.rules.overlaps(span) && this.state.moveInto(span));
  };

  readonly #pointed = (event: PointerEvent): void => {
    const { state } = this;
    if (!state.anchor || state.level !== 'day') return;
    const day = event.type === 'pointerleave' ? undefined : (this.#spanOf(event)?.[0] ?? state.hovered);
    if (day === state.hovered) return;
    state.hovered = day;
    this.#host.requestUpdate();
  };

  readonly #keyPressed = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape') return this.#stepBack(event);
    if (!(event.target instanceof Element && this.element?.contains(event.target) && event.target.matches('.cell')))
      return;
    const { state } = this;
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      if (!event.repeat) this.#choose(state.cursorCell);
    } else {
      this.#act(() => state.moveByKey(logicalKey(event, this.#host), event.shiftKey) && event.preventDefault());
    }
  };

  /** Escape undoes one thing at a time: the climb to months or years, then half a range, and only then a popup. */
  #stepBack(event: KeyboardEvent): void {
    const { state } = this;
    const isAbove = this.#hasClimbed && state.level !== state.baseLevel;
    if (!isAbove && !state.anchor) return;
    event.preventDefault();
    event.stopPropagation();
    this.#wantsFocus = true;
    this.#act(() => (isAbove ? this.setLevel('day') : this.#giveUp()));
  }

  readonly #focusLeft = ({ relatedTarget }: FocusEvent): void => {
    const isInside =
      relatedTarget instanceof Node && [this.element, this.#host].some((part) => part?.contains(relatedTarget));
    if (this.state.anchor && !isInside) this.#act(() => this.#giveUp());
  };

  #giveUp(): void {
    this.state.anchor = undefined;
    this.#announcement = this.#around.text('datesGivenUp');
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-display-month-changed': CustomEvent<DisplayMonthDetail>;
  }
}
