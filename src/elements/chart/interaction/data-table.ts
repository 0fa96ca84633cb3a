import { html, nothing, render, type TemplateResult } from 'lit';
import type { PlotSeries } from '../../../engine/chart/plot.js';
import { hasColumns, titleAt } from './points.js';
import type { Stage } from './stage.js';

const PAGE = 50;
/** More series than this make too wide a table, and are listed one after another. */
const MAX_COLUMNS = 12;
/** The table is written at most this often, as it is on no one's screen. */
const REST_MS = 150;

/** Whether the points of all series have the same names, so that each series can be a column. */
function areAligned<T>([first, ...others]: readonly PlotSeries<T>[]): boolean {
  const isLike = (other: PlotSeries<T>): boolean =>
    other.length === first.length &&
    hasColumns(first) &&
    hasColumns(other) &&
    (other.x === first.x || other.x.every((x, i) => x === first.x[i]));
  return others.length < MAX_COLUMNS && others.every(isLike);
}

/** A chart's numbers as a table for screen readers, a page at a time. */
export class DataTable<T> {
  readonly element = document.createElement('div');
  readonly #stage: Stage<T>;
  #page = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(stage: Stage<T>) {
    this.#stage = stage;
    this.element.className = 'unseen table';
  }

  refresh(): void {
    this.#timer ??= setTimeout(() => this.write(), REST_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  write(): string {
    this.stop();
    const stage = this.#stage;
    const all = stage.core.plot?.isEmpty === false ? stage.core.plot.series : [];
    const isWide = all.length > 0 && areAligned(all);
    const count = isWide ? all[0].length : all.reduce((sum, { length }) => sum + length, 0);
    const lastPage = Math.ceil(count / PAGE) - 1;
    const page = (this.#page = Math.max(0, Math.min(this.#page, lastPage)));
    const [first, last] = [page * PAGE + 1, Math.min(count, (page + 1) * PAGE)];
    const caption = stage.text(lastPage ? 'chartTablePage' : 'chartTable', { first, last, count });
    const { bindingX, view } = stage.host;
    const names = bindingX ? (view.getField(bindingX)?.header ?? bindingX) : stage.text('chartTableName');
    const valueNames = isWide ? all.map(({ name }) => name || stage.text('chartTableValue')) : [];
    const headers = [names, ...(isWide ? valueNames : [stage.text('chartTableSeries'), stage.text('chartTableValue')])];
    const textOf = (series: PlotSeries<T>, point: number) => series.pointAt(point).text || stage.text('chartNoValue');
    const cellsAt = (row: number): string[] => {
      if (isWide) return [titleAt(all[0], row), ...all.map((series) => textOf(series, row))];
      let series = 0;
      while (row >= all[series].length) row -= all[series++].length;
      return [titleAt(all[series], row), all[series].name, textOf(all[series], row)];
    };
    const rows = Array.from({ length: count && last - first + 1 }, (_, i) => cellsAt(first - 1 + i));
    const pages = { firstPage: 0, previousPage: page - 1, nextPage: page + 1, lastPage };
    const buttons = (['firstPage', 'previousPage', 'nextPage', 'lastPage'] as const).map((key) =>
      this.#button(stage.text(key), pages[key], pages[key] !== page && pages[key] >= 0 && pages[key] <= lastPage),
    );
    const table = html`<table>
        <caption>
          ${caption}
        </caption>
        <thead>
          <tr>
            ${headers.map((header) => html`<th scope="col">${header}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            ([name, ...cells]) =>
              html`<tr>
                <th scope="row">${name}</th>
                ${cells.map((cell) => html`<td>${cell}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
      ${lastPage ? buttons : nothing}`;
    render(count ? table : nothing, this.element);
    return caption;
  }

  /** A screen reader's cursor reaches it. Tab does not, as it would take a sighted user's focus out of sight. */
  #button(label: string, page: number, isEnabled: boolean): TemplateResult {
    const turn = (): void => {
      this.#page = page;
      this.#stage.announce(this.write());
    };
    return html`<button type="button" tabindex="-1" aria-disabled=${!isEnabled} @click=${turn}>${label}</button>`;
  }
}
