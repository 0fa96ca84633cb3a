import type { Filter } from '../../../engine/data/query.js';
import type { MarkHit } from '../../../engine/scene/hit-test.js';
import type { Emphasis } from '../../../engine/scene/scene.js';
import { categoryClause } from './brush-clause.js';
import { anyOf, choicesOf, clauseAt, spellingOf, subjectAt, subjectOf, verdictOf, type Verdict } from './clauses.js';
import { hasColumns } from './points.js';
import type { Stage } from './stage.js';

/** Turns what the user picks into the chart's clause, and that clause into the states of its marks. */
export class CrossFilter<T> {
  readonly #stage: Stage<T>;
  #compiled?: { readonly filter: Filter<T>; readonly verdict: Verdict<T> };
  /** The user's last clause, and the fields that the chart went by at the time. */
  #made?: { readonly filter: Filter<T> | null; readonly fields: string };

  constructor(stage: Stage<T>) {
    this.#stage = stage;
  }

  /** The clause that is in force. */
  get filter(): Filter<T> | null {
    const { host } = this.#stage;
    return host.crossFilter ? host.filter : null;
  }

  isChosen({ series, point }: MarkHit): boolean {
    const own = this.#stage.core.plot?.series[series];
    return !!own && this.#verdict()?.(subjectAt(own, point)) === true;
  }

  emphasis(): Emphasis | undefined {
    const verdict = this.#verdict();
    const all = this.#stage.core.plot?.series;
    if (!verdict || !all) return undefined;
    return (series, point) => {
      const isKept = verdict(point < 0 ? subjectOf(all[series]) : subjectAt(all[series], point));
      return isKept === undefined ? undefined : isKept ? 'chosen' : 'dimmed';
    };
  }

  /** A click on a mark, on the label of its category, or on nothing. */
  pick(mark: MarkHit | undefined, adds: boolean, isCategory: boolean): void {
    const { host, core, client } = this.#stage;
    if (!host.crossFilter || (adds && !mark)) return;
    const series = mark && core.plot?.series[mark.series];
    if (!mark || !series) return void this.apply(null);
    const clause =
      isCategory && hasColumns(series) ? categoryClause(series, mark.point) : clauseAt(host.view, series, mark.point);
    if (!clause)
      return client.warn('cross-filter needs a field that tells the points apart. Give the chart a binding-x.');
    const isSame = (other: Filter<T> | null) => spellingOf(other) === spellingOf(clause);
    const choices = choicesOf(this.filter);
    if (!adds) return void this.apply(choices.length === 1 && isSame(choices[0]) ? null : clause);
    if (!this.isChosen(mark)) return void this.apply(anyOf([...choices, clause]));
    const subject = subjectAt(series, mark.point);
    const without = (choice: Filter<T>): Filter<T> =>
      verdictOf(choice, host.view, host.view.locale)(subject) ? { and: [choice, { not: clause }] } : choice;
    this.apply(anyOf(choices.filter((choice) => !isSame(choice)).map(without)));
  }

  /** Makes a clause the chart's, on the user's behalf. Tells whether that changed anything. */
  apply(filter: Filter<T> | null): boolean {
    const { host, client } = this.#stage;
    if (!host.crossFilter || spellingOf(filter) === spellingOf(this.filter) || !client.filtering({ filter }))
      return false;
    host.filter = filter;
    this.#made = { filter: host.filter, fields: this.#fields() };
    const { view } = host;
    void view.updateComplete.then(() => {
      const { totalItemCount: count, sourceItemCount: total } = view.snapshot;
      this.#stage.announce(this.#stage.text(filter ? 'chartFiltered' : 'chartUnfiltered', { count, total }));
      client.filtered({ filter });
    });
    return true;
  }

  /** A clause on a field that the chart no longer goes by would filter on with no mark to tell of it. */
  plotted(): void {
    const { host } = this.#stage;
    if (this.#made?.filter === this.filter && this.#made.fields !== this.#fields()) host.filter = null;
  }

  #fields(): string {
    const { bindingX, seriesBy } = this.#stage.host;
    return `${bindingX ?? ''}\n${seriesBy ?? ''}`;
  }

  #verdict(): Verdict<T> | undefined {
    const { filter } = this;
    const { view } = this.#stage.host;
    if (!filter) return (this.#compiled = undefined);
    if (this.#compiled?.filter !== filter) this.#compiled = { filter, verdict: verdictOf(filter, view, view.locale) };
    return this.#compiled.verdict;
  }
}
