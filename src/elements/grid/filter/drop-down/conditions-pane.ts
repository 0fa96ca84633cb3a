import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { DataType } from '../../../../engine/values/data-type.js';
import { icon } from '../../../../ui/icon-template.js';
import { CHEVRON_DOWN } from '../../../../ui/icons.js';
import type { ColumnCondition, ColumnFilter, FilterOperand } from '../column-filter.js';
import type { FilterField } from '../filter-field.js';
import { operandsOf, type Operands } from './operands.js';
import type { FilterText, PaneHost } from './pane-host.js';

type Op = ColumnCondition['op'];
type Choices<V> = readonly (readonly [V, FilterText])[];
export type ConditionsFilter = Pick<ColumnFilter, 'conditions' | 'join'>;

const LABELS: Record<Op, FilterText> = {
  eq: 'filterEquals',
  ne: 'filterNotEquals',
  gt: 'filterGreater',
  ge: 'filterAtLeast',
  lt: 'filterLess',
  le: 'filterAtMost',
  between: 'filterBetween',
  contains: 'filterContains',
  'not-contains': 'filterNotContains',
  'starts-with': 'filterStartsWith',
  'ends-with': 'filterEndsWith',
  blank: 'filterBlank',
  'not-blank': 'filterNotBlank',
};

const DATE_LABELS: Partial<typeof LABELS> = {
  eq: 'filterIs',
  ne: 'filterIsNot',
  gt: 'filterAfter',
  ge: 'filterOnOrAfter',
  lt: 'filterBefore',
  le: 'filterOnOrBefore',
};

const ORDERED: readonly Op[] = ['eq', 'ne', 'gt', 'ge', 'lt', 'le', 'between', 'blank', 'not-blank'];
const OPS: Record<DataType, readonly Op[]> = {
  string: ['contains', 'not-contains', 'eq', 'ne', 'starts-with', 'ends-with', 'blank', 'not-blank'],
  number: ORDERED,
  date: ORDERED,
  boolean: ['eq', 'ne', 'blank', 'not-blank'],
};

/** A condition as it is being entered. */
interface Draft {
  op: Op;
  readonly texts: string[];
  problem?: { readonly box: number; readonly message: string };
  /** What it was read from, until the user changes it. */
  untouched?: ColumnCondition;
}

const boxCount = (op: Op): number => (op === 'between' ? 2 : op.endsWith('blank') ? 0 : 1);

/** Two conditions, and the word that joins them. */
export class ConditionsPane<T> {
  readonly #host: PaneHost;
  readonly #type: DataType;
  readonly #operands: Operands;
  readonly #drafts: readonly Draft[];
  #join: 'and' | 'or';

  constructor(host: PaneHost, field: FilterField<T>, { conditions = [], join = 'and' }: ConditionsFilter) {
    this.#host = host;
    this.#type = field.type;
    this.#operands = operandsOf(field);
    this.#join = join;
    this.#drafts = [0, 1].map((index) => {
      const stored = conditions.at(index);
      const operands = stored && 'value' in stored ? [stored.value].flat() : [];
      const [first = '', second = ''] = operands.map((operand) =>
        operand === null ? '' : this.#operands.write(operand),
      );
      return { op: stored?.op ?? OPS[field.type][0], texts: [first, second], untouched: stored };
    });
  }

  get isInUse(): boolean {
    return this.#drafts.some(
      ({ op, texts }) => !boxCount(op) || texts.slice(0, boxCount(op)).some((text) => text.trim()),
    );
  }

  /** What has been entered, without the conditions that have no value. Undefined where one has a problem, which then shows. */
  read(): ConditionsFilter | undefined {
    const conditions = this.#drafts.flatMap((draft) => draft.untouched ?? this.#readDraft(draft) ?? []);
    return this.#drafts.some(({ problem }) => problem) ? undefined : { conditions, join: this.#join };
  }

  render(): TemplateResult {
    const { text } = this.#host;
    const joinBy = (join: 'and' | 'or', label: FilterText): TemplateResult =>
      html`<label
        ><input
          type="radio"
          name="join"
          .checked=${live(this.#join === join)}
          @change=${() => (this.#join = join)}
        />${text(label)}</label
      >`;
    return html`
      ${this.#renderDraft(this.#drafts[0], 1)}
      <div class="join" role="radiogroup" aria-label=${text('filterJoin')}>
        ${joinBy('and', 'filterAnd')}${joinBy('or', 'filterOr')}
      </div>
      ${this.#renderDraft(this.#drafts[1], 2)}
    `;
  }

  #readDraft(draft: Draft): ColumnCondition | undefined {
    const { op } = draft;
    const { text } = this.#host;
    const operands = this.#operands;
    draft.problem = undefined;
    if (op === 'blank' || op === 'not-blank') return { op };
    const typed = draft.texts.slice(0, boxCount(op)).map((each) => each.trim());
    if (!typed.some(Boolean)) return undefined;
    if (op === 'contains' || op === 'not-contains' || op === 'starts-with' || op === 'ends-with')
      return { op, value: draft.texts[0] };
    const values = typed.map((each) => (each ? operands.read(each) : null));
    const box = values.indexOf(undefined);
    const [from = null, to = null]: (FilterOperand | undefined)[] = values;
    if (box >= 0) {
      const key = this.#type === 'date' ? 'filterNotDate' : 'filterNotNumber';
      draft.problem = { box, message: text(key, { text: typed[box].slice(0, 60), example: operands.example }) };
    } else if (from !== null && to !== null && operands.isBackwards?.(from, to)) {
      draft.problem = { box: 1, message: text('filterBackwards') };
    }
    return op === 'between' ? { op, value: [from, to] } : { op, value: from };
  }

  #renderDraft(draft: Draft, number: number): TemplateResult {
    const type = this.#type;
    // A filter that code has set may have an operator that this type does not offer.
    const ops = [...new Set([...OPS[type], draft.op])];
    const choices = ops.map(
      (op) => [op, (type !== 'string' && type !== 'number' && DATE_LABELS[op]) || LABELS[op]] as const,
    );
    const label = this.#host.text('filterCondition', { number: String(number) });
    const problem = draft.problem
      ? html`<p class="error" part="error" id="problem-${number}" role="alert"><bdi>${draft.problem.message}</bdi></p>`
      : nothing;
    return html`<div class="condition" part="condition" role="group" aria-label=${label}>
      ${this.#select(label, choices, draft.op, (op) => this.#change(draft, () => (draft.op = op)))}
      ${Array.from({ length: boxCount(draft.op) }, (_, box) => this.#renderBox(draft, number, box))} ${problem}
    </div>`;
  }

  #renderBox(draft: Draft, number: number, box: number): TemplateResult {
    const { text } = this.#host;
    const isRange = draft.op === 'between';
    const label = text(!isRange ? 'filterConditionValue' : box ? 'filterConditionTo' : 'filterConditionFrom', {
      number: String(number),
    });
    const enter = (value: string): void => this.#change(draft, () => (draft.texts[box] = value));
    if (this.#type === 'boolean') {
      const choices: Choices<string> = [
        ['', 'filterAnyValue'],
        ['true', 'filterYes'],
        ['false', 'filterNo'],
      ];
      return this.#select(label, choices, draft.texts[box], enter);
    }
    const isWrong = draft.problem?.box === box;
    const hint = isRange
      ? text(box ? 'filterTo' : 'filterFrom')
      : this.#type === 'date'
        ? this.#operands.example
        : text('filterValue');
    return html`<input
      class="box ${isRange ? 'half' : ''} ${number + box === 1 ? 'first' : ''}"
      autocomplete="off"
      spellcheck="false"
      enterkeyhint="done"
      aria-label=${label}
      aria-invalid=${isWrong}
      aria-describedby=${isWrong ? `problem-${number}` : nothing}
      placeholder=${hint}
      .value=${live(draft.texts[box])}
      @input=${({ target }: Event) => target instanceof HTMLInputElement && enter(target.value)}
    />`;
  }

  #select<V>(label: string, choices: Choices<V>, chosen: V, choose: (value: V) => void): TemplateResult {
    const changed = ({ target }: Event): unknown =>
      target instanceof HTMLSelectElement && choose(choices[target.selectedIndex][0]);
    const options = choices.map(
      ([value, key]) =>
        html`<option value=${String(value)} .selected=${value === chosen}>${this.#host.text(key)}</option>`,
    );
    return html`<div class="select">
      <select class="box" aria-label=${label} @change=${changed}>
        ${options}
      </select>
      ${icon(CHEVRON_DOWN)}
    </div>`;
  }

  #change(draft: Draft, change: () => unknown): void {
    change();
    draft.untouched = draft.problem = undefined;
    this.#host.redraw();
  }
}
