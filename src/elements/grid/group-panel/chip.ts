import { html, nothing, type TemplateResult } from 'lit';
import type { GroupDescription } from '../../../engine/data/query.js';
import { icon } from '../../../ui/icon-template.js';
import { ARROW_UP, CHEVRON_DOWN, CHEVRON_END, CROSS, GRIP } from '../../../ui/icons.js';
import { canSort } from '../paint/header-content.js';
import type { Grouping } from './grouping.js';
import type { DragMarks } from './panel-drags.js';

export interface ChipActions {
  press(event: PointerEvent, group: GroupDescription): void;
  choosePeriod(button: EventTarget | null, group: GroupDescription): void;
  remove(group: GroupDescription): void;
}

/** One group: its name, which sorts, its period, and the button that takes it away. */
export function renderChip<T>(
  grouping: Grouping<T>,
  level: number,
  marks: DragMarks,
  actions: ChipActions,
): TemplateResult {
  const { core, groups } = grouping;
  const { text } = grouping.host;
  const group = groups[level];
  const { binding, by } = group;
  const header = grouping.headerOf(binding);
  const column = grouping.columnOf(binding);
  const sortable = column && canSort(core.host, column) ? column : undefined;
  const sort = core.model.view.sortDescriptions.find((each) => each.binding === binding);
  const isLocked = grouping.isLocked(binding);
  const period = grouping.periodName(by);
  const removal = text('groupPanelRemove', { group: grouping.nameOf(group) });
  const hint = text('groupPanelChipHint', { level: level + 1, count: groups.length });
  const order = sort && core.host.message(sort.descending ? 'sortedDescending' : 'sortedAscending', { column: header });
  const look = [
    'chip',
    sort && (sort.descending ? 'descending' : 'ascending'),
    marks.dragged === group && 'dragged',
    marks.gap === level && 'drop-before',
    marks.gap === groups.length && level === groups.length - 1 && 'drop-after',
  ]
    .filter(Boolean)
    .join(' ');
  const periodButton = (): TemplateResult =>
    html` <button
      type="button"
      class="period"
      part="period"
      aria-haspopup="menu"
      aria-label=${text('groupPanelPeriod', { column: header, period })}
      @click=${(event: Event) => actions.choosePeriod(event.currentTarget, group)}
    >
      ${period}${icon(CHEVRON_DOWN)}
    </button>`;
  const removeButton = (): TemplateResult =>
    html` <button
      type="button"
      class="remove"
      part="remove"
      aria-label=${removal}
      title=${removal}
      @click=${() => actions.remove(group)}
    >
      ${icon(CROSS)}
    </button>`;
  return html`
    <div class="level" data-level=${level}>
      <div class=${look} part=${look} @pointerdown=${(event: PointerEvent) => actions.press(event, group)}>
        <span class="grip" part="grip">${icon(GRIP)}</span>
        <button
          type="button"
          class="name ${sortable ? 'sortable' : ''}"
          part="name"
          aria-description=${order ? `${order}. ${hint}` : hint}
          @click=${() => sortable && core.actions.cycleSort(sortable, true)}
        >
          <bdi>${header}</bdi>${sort ? icon(ARROW_UP) : nothing}
        </button>
        ${grouping.isDate(binding) && !isLocked ? periodButton() : by ? html`<span class="period" part="period">${period}</span>` : nothing}
        ${isLocked ? nothing : removeButton()}
      </div>
      ${level < groups.length - 1 ? html`<span class="then">${icon(CHEVRON_END)}</span>` : nothing}
    </div>
  `;
}
