import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { icon } from '../../../../ui/icon-template.js';
import { CHEVRON_END, CHEVRON_START } from '../../../../ui/icons.js';
import type { Month } from '../values/days.js';
import type { DateText } from '../values/surroundings.js';
import { monthTitle, renderDays, renderPeriods, yearTitle, type Scene } from './calendar-grids.js';
import type { CalendarLevel, CalendarState } from './calendar-state.js';

export interface FrameActions {
  turn(direction: number): void;
  /** Goes up from days to months and on to years, from the month whose title was pressed. */
  climb(month?: Month): void;
}

const BUTTONS: Record<CalendarLevel, Record<'previous' | 'next' | 'title', DateText>> = {
  day: { previous: 'previousMonth', next: 'nextMonth', title: 'chooseMonth' },
  month: { previous: 'previousYear', next: 'nextYear', title: 'chooseYear' },
  year: { previous: 'earlierYears', next: 'laterYears', title: 'chooseDate' },
};

/** Lit's `keyed` would not tell the day templates that it throws away, and their content would stay on the page. */
const anew = (key: string, content: TemplateResult): unknown => repeat([key], String, () => content);

/** Names all that is in sight. */
export function pageTitle({ level, page }: CalendarState, locale?: string): string {
  const ends = [Math.max(12, page.first), page.first + page.count - 1];
  return [...new Set(ends.map((month) => (level === 'day' ? monthTitle : yearTitle)(month, locale)))].join(' – ');
}

/**
 * The titles and buttons, around the grids. The days keep their place under the months and years, so that all three
 * are of one size. Cells are made anew for each `page`, since a screen reader is silent when the one with the focus only
 * changes its name.
 */
export function renderFrame(scene: Scene, page: string, { turn, climb }: FrameActions): TemplateResult {
  const { state, around, isDisabled } = scene;
  const { level } = state;
  const names = BUTTONS[level];
  const locale = around.locale();

  // A button that became `disabled` at a limit would drop the focus.
  const renderTurn = (name: 'previous' | 'next', direction: number): TemplateResult =>
    html`<button
      type="button"
      class="quiet turn ${name}"
      part="${name}-button"
      aria-label=${around.text(names[name])}
      aria-disabled=${state.canTurn(direction) ? nothing : 'true'}
      ?disabled=${isDisabled}
      @click=${() => turn(direction)}
    >
      ${icon(direction < 0 ? CHEVRON_START : CHEVRON_END)}
    </button>`;

  const renderHeader = (title: string, month?: Month): TemplateResult =>
    html`<div class="header" part="header">
      <button
        type="button"
        class="quiet title"
        part="title"
        aria-description=${around.text(names.title)}
        ?disabled=${isDisabled}
        @click=${() => climb(month)}
      >
        ${title}
      </button>
    </div>`;

  const renderSheet = (month: Month): TemplateResult =>
    html`<div class="sheet ${scene.weekNumbers ? 'numbered' : ''}">
      ${scene.mode === 'month' ? nothing : [renderHeader(monthTitle(month, locale), month), anew(page, renderDays(scene, month))]}
    </div>`;

  const title = pageTitle(state, locale);
  return html`${renderTurn('previous', -1)}${renderTurn('next', 1)}
    ${level === 'day' ? nothing : html`<div class="cover">${renderHeader(title)}${anew(page, renderPeriods(scene, level, title))}</div>`}
    <div class="sheets" ?inert=${level !== 'day'}>
      ${Array.from({ length: scene.monthCount }, (_, index) => renderSheet(state.firstMonth + index))}
    </div>`;
}
