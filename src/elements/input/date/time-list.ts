import { css, html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { DAY } from '../../../engine/format/time-zone.js';
import { scaleOf } from '../../../ui/dom.js';

import { clamp } from '../../../ui/scroll/search.js';
import { readTypedTime } from './text/read-typed.js';
import { modulo } from './values/days.js';
import { isoOfTime, localTimeOf, readTime, type Time } from './values/times.js';

export interface TimeListClient {
  times(): readonly Time[];
  selected(): Time | undefined;
  isAllowed?(time: Time): boolean;
  write(time: Time): string;
  pick(time: Time): void;
}

export const timeListStyles = css`
  .times {
    position: relative;
    min-height: 0;
    padding: 4px;
    overflow: hidden auto;
    overscroll-behavior: contain;
    outline: none;
    scrollbar-width: thin;
  }

  .times .row {
    white-space: nowrap;
  }

  .times .row.selected {
    font-weight: 600;
  }

  .times:focus-visible .row.active {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
`;

const PAGE = 6;
const TYPING_PAUSE_MS = 1000;

/** A list box of times. A day has at most 1,440 of them, so all are drawn. */
export class TimeList implements ReactiveController {
  /** The time that the keys are on. */
  active?: Time;
  readonly #host: ReactiveElement;
  readonly #client: TimeListClient;
  readonly #root = createRef<HTMLElement>();
  #typed = { digits: '', timeStamp: -Infinity };
  #reveal?: 'centre' | 'edge';

  constructor(host: ReactiveElement, client: TimeListClient) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
  }

  /** For `aria-activedescendant`. */
  get activeId(): string | undefined {
    const index = this.#client.times().findIndex((time) => time === this.active);
    return index < 0 ? undefined : `time-${index}`;
  }

  /** The allowed time that is closest to the value, or else to now. */
  get nearest(): Time | undefined {
    const target = this.active ?? this.#client.selected() ?? localTimeOf(new Date());
    const distance = (time: Time): number => Math.min(modulo(time - target, DAY), modulo(target - time, DAY));
    return this.#allowed.sort((a, b) => distance(a) - distance(b)).at(0);
  }

  focus(): void {
    this.#root.value?.focus({ preventScroll: true });
  }

  /** Puts the keys on the value if it is listed, and brings its neighbourhood into sight. */
  restart(): void {
    const selected = this.#client.selected();
    this.active = this.#allowed.find((time) => time === selected);
    this.#reveal = 'centre';
    this.#host.requestUpdate();
  }

  /** Returns whether the key is one that moves. From a time that is not listed, it goes to the next that is. */
  moveByKey(key: string): boolean {
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE, PageDown: PAGE, Home: -Infinity, End: Infinity }[key];
    const { nearest } = this;
    if (step === undefined) return false;
    if (nearest === undefined) return true;
    const times = this.#allowed;
    const from = this.active ?? this.#client.selected();
    const hasArrived =
      from === undefined || (nearest !== from && modulo((nearest - from) * Math.sign(step), DAY) < DAY / 2);
    const rest = hasArrived ? step - Math.sign(step) : step;
    this.#activate(times[clamp(times.indexOf(nearest) + rest, 0, times.length - 1)]);
    return true;
  }

  /** Scrolls to where it was last asked to. It does nothing until the list is shown. */
  scroll(how = this.#reveal): void {
    const list = this.#root.value;
    const row = how && list?.querySelectorAll<HTMLElement>('.row')[this.#client.times().indexOf(this.nearest ?? NaN)];
    if (!list?.clientHeight || !row) return;
    const top = row.offsetTop;
    const slack = list.clientHeight - row.getBoundingClientRect().height / scaleOf(list);
    list.scrollTop = how === 'centre' ? top - slack / 2 : clamp(list.scrollTop, top - slack + 4, top - 4);
    this.#reveal = undefined;
  }

  hostUpdated(): void {
    this.scroll();
  }

  /** A list that `takesFocus` handles its own keys. Otherwise they stay with the field's text. */
  render(label: string, takesFocus: boolean): TemplateResult {
    const client = this.#client;
    const selected = client.selected();
    return html`<div
      id="listbox"
      class="times"
      part="time-list"
      role="listbox"
      aria-label=${label}
      aria-activedescendant=${(takesFocus && this.activeId) || nothing}
      tabindex=${takesFocus ? 0 : -1}
      ${ref(this.#root)}
      @focus=${this.#focused}
      @keydown=${this.#keyPressed}
    >
      ${client.times().map((time, index) => {
        const isAllowed = client.isAllowed?.(time) ?? true;
        const states = [time === selected && 'selected', time === this.active && 'active', !isAllowed && 'disabled'];
        const parts = ['time', ...states.filter(Boolean)].join(' ');
        return html`<div
          id="time-${index}"
          class="row ${parts}"
          part=${parts}
          role="option"
          data-time=${isoOfTime(time)}
          aria-selected=${time === selected}
          aria-disabled=${isAllowed ? nothing : 'true'}
          @click=${() => isAllowed && client.pick(time)}
        >
          <bdi>${client.write(time)}</bdi>
        </div>`;
      })}
    </div>`;
  }

  get #allowed(): Time[] {
    return this.#client.times().filter((time) => this.#client.isAllowed?.(time) ?? true);
  }

  #activate(time: Time | undefined): void {
    this.active = time;
    this.#reveal = 'edge';
    this.#host.requestUpdate();
  }

  /** Digits go to the time that they spell, such as 9, 14 or 1430. */
  #digitTyped({ key, timeStamp }: KeyboardEvent): void {
    const digits = (timeStamp - this.#typed.timeStamp < TYPING_PAUSE_MS ? this.#typed.digits : '') + key;
    this.#typed = { digits, timeStamp };
    this.active = readTime(readTypedTime(digits, { format: 't', locale: 'en' }) ?? '') ?? this.active;
    this.#activate(this.nearest);
  }

  /** A press must not scroll another time under the pointer. */
  readonly #focused = (): void => {
    if (this.#root.value?.matches(':focus-visible')) this.#activate(this.nearest);
  };

  readonly #keyPressed = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { active } = this;
    if (/^\p{Nd}$/u.test(event.key)) {
      this.#digitTyped(event);
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (active !== undefined && this.#allowed.includes(active)) this.#client.pick(active);
    } else if (!this.moveByKey(event.key)) return;
    event.preventDefault();
  };
}
