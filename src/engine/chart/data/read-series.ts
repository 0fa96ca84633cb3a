import type { Filter } from '../../data/query.js';
import { runSliced } from '../../tasks/task.js';
import { dateKindOf, type DateKind } from '../../values/date-kind.js';
import { checkLimit } from '../limits.js';
import type { SeriesSettings, XSettings } from '../options.js';
import type { LegendEntry, PlotContext, PlotSeries } from '../plot.js';
import { categoryRuler, checkedZone, createRuler, loadFormat } from '../rulers/create-ruler.js';
import { writeAmount } from '../rulers/numbers.js';
import { tidy, type Ruler } from '../rulers/ruler.js';
import { clauseOf, placeOf } from './group-keys.js';
import { identityOf, readGroups, readRecords, type ChartTable, type TableQuery } from './read-table.js';
import { Categories, placeRows, sortCategories, splitTable, type TablePart } from './split-table.js';

/** A series as columns. Unless it is loose, x ascends and is never NaN. A y of NaN is a gap. */
export interface Series<T> extends PlotSeries<T>, LegendEntry {
  readonly settings: SeriesSettings<T>;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly channels: Readonly<Record<string, Float64Array | undefined>>;
  /** Where y holds dates. */
  readonly dateKind?: DateKind;
}

export interface SeriesSet<T> {
  readonly series: readonly Series<T>[];
  /** The ruler of x. */
  readonly ruler: Ruler;
  /** The values of a category scale. */
  readonly categories: readonly unknown[];
  /** The width of a bin, where x is grouped into bins. */
  readonly bin?: number;
}

const channelsOf = <T>({ channels = {} }: SeriesSettings<T>) =>
  Object.entries(channels).flatMap(([name, binding]) => (binding ? { name, binding } : []));

/** Asks the view once for all series that can share an answer. */
function readTables<T>(all: readonly SeriesSettings<T>[], x: XSettings, isCategory: boolean, context: PlotContext<T>) {
  const groups = new Map<string, SeriesSettings<T>[]>();
  for (const series of all) {
    const id = JSON.stringify([series.bindingX, series.seriesBy, !series.aggregate, !series.isLoose]);
    groups.set(id, [...(groups.get(id) ?? []), series]);
  }
  const timeZone = checkedZone(x.timeZone, context);
  const read = async (members: SeriesSettings<T>[]) => {
    const [{ bindingX, seriesBy, aggregate, isLoose }] = members;
    // The values of all members come first, and then their further channels.
    const values = [
      ...members.map(({ binding = '', aggregate }) => ({ binding, aggregate })),
      ...members.flatMap((series) =>
        channelsOf(series).map(({ binding }) => ({ binding, aggregate: series.aggregate })),
      ),
    ];
    const query: TableQuery<T> = { bindingX, seriesBy, isCategory, isOrdered: !isLoose, by: x.by, timeZone, values };
    const table = await (aggregate ? readGroups : readRecords)(query, context);
    return { members, query, table, x: table.x.values, ys: table.values.slice(0, members.length).map((y) => y.values) };
  };
  return Promise.all([...groups.values()].map(read));
}

/** Gives the text of any key: a date, a number, a period or a bin as its ruler writes it, and all else as it is. */
export async function keyWriter<T>(settings: XSettings, context: PlotContext<T>, dateKind?: DateKind) {
  const { by } = settings;
  const period = typeof by === 'string' ? by : undefined;
  const ruler = await createRuler(settings, context, period ? 'calendar' : dateKind, period);
  const format = settings.scale === 'category' && (await loadFormat(settings.format, context, settings.timeZone));
  function write(key: unknown): string {
    const place = placeOf(key, by);
    if (key === null) return context.text('chartBlank');
    if (typeof by === 'number') return `${ruler.write(Number(key))} – ${ruler.write(tidy(Number(key) + by))}`;
    if (format) return format(period ? new Date(place).toJSON().slice(0, 10) : key);
    const isOwn =
      typeof key === 'number' ? !Number.isNaN(place) : ruler.scale === 'time' && (period ?? dateKindOf(key));
    return isOwn ? ruler.write(place) : String(identityOf(key));
  }
  return { ruler, write };
}

const dateKindIn = (keys: readonly unknown[] = []) => dateKindOf(keys.find((key) => key !== null));

/** The way from the points of a series to its records, and back. */
function pointsOf<T>(
  table: ChartTable<T>,
  { key, rows, x }: TablePart,
  y: Float64Array,
  { binding = '', bindingX, seriesBy }: SeriesSettings<T>,
  by: XSettings['by'],
  write: { name(key: unknown): string; value(value: number): string },
): Pick<PlotSeries<T>, 'length' | 'pointAt' | 'recordAt' | 'indexOf'> {
  const { records } = table;
  return {
    length: x.length,
    pointAt(index) {
      const row = rows ? rows[index] : index;
      const keyX = table.keyAt(row);
      const value = Number.isNaN(y[index]) ? null : y[index];
      const record = records?.itemAt(row);
      const clauses: Filter<T>[] = [];
      if (bindingX) clauses.push(clauseOf(bindingX, keyX, by, table.timeZone));
      if (seriesBy) clauses.push(clauseOf(seriesBy, key));
      const keys = { ...(bindingX && { [bindingX]: keyX }), ...(seriesBy && { [seriesBy]: key }) };
      return {
        name: write.name(keyX),
        value,
        text: value === null ? '' : write.value(value),
        item: records ? record : { [binding || 'count']: value, ...keys },
        record,
        filter: clauses.length > 1 ? { and: clauses } : clauses[0],
      };
    },
    recordAt: (index) => records?.itemAt(rows ? rows[index] : index),
    indexOf(item) {
      const row = records?.indexOf(item) ?? -1;
      return rows ? rows.indexOf(row) : row;
    },
  };
}

/** Reads the series of a chart from its view. */
export async function readSeries<T>(
  all: readonly SeriesSettings<T>[],
  xSettings: XSettings,
  context: PlotContext<T>,
): Promise<SeriesSet<T>> {
  const { view, locale } = context;
  const { signal } = context.query;
  const { by } = xSettings;
  const isSorted = xSettings.sortByValue ?? xSettings.order?.length;
  const isContinuous = ({ bindingX, aggregate }: SeriesSettings<T>) =>
    bindingX ? by || /number|date/.test(view.getField(bindingX)?.type ?? '') : !aggregate;
  const scale = xSettings.scale ?? (isSorted || !all.every(isContinuous) ? 'category' : undefined);
  const isCategory = scale === 'category';
  checkLimit('series', all.length, 'the list of series');
  const tables = await readTables(all, xSettings, isCategory, context);

  const categories = new Categories();
  if (isCategory) {
    for (const entry of tables) entry.x = await runSliced(placeRows(entry.table, entry.query, categories), signal);
    if (isSorted) await runSliced(sortCategories(categories, tables, xSettings), signal);
  }
  const dateKind = isCategory
    ? dateKindIn(categories.keys)
    : tables.find(({ table }) => table.x.dateKind)?.table.x.dateKind;
  const names = await keyWriter({ ...xSettings, scale }, context, dateKind);

  const found: Omit<Series<T>, 'color'>[] = [];
  for (const { members, query, table, x } of tables) {
    const parts = await runSliced(splitTable(table, query, x, locale), signal);
    const splitNames = await keyWriter({ timeZone: xSettings.timeZone }, context, dateKindIn(table.split?.keys));
    const { bindingX } = query;
    if (
      bindingX &&
      !isCategory &&
      view.getField(bindingX)?.type === 'string' &&
      view.snapshot.totalItemCount &&
      x.every(Number.isNaN)
    ) {
      context.warn(
        `binding-x="${bindingX}" gives text that is no number, and no date such as 2025-03-15 or 2025-03-15T09:30.`,
      );
    }
    let nextChannel = members.length;
    for (const [i, settings] of members.entries()) {
      const { binding, seriesBy } = settings;
      const { dateKind, values } = table.values[i];
      if (binding && view.getField(binding)?.type === 'string' && values.length && values.every(Number.isNaN)) {
        context.warn(`binding="${binding}" gives text, which has no place on an axis. Did you mean aggregate="count"?`);
      }
      const format = await loadFormat(settings.format, context, xSettings.timeZone);
      const dates = dateKind && (await createRuler({ timeZone: xSettings.timeZone }, context, dateKind));
      const write = { name: names.write, value: dates?.write ?? format ?? ((n: number) => writeAmount(n, locale)) };
      const own = settings.name ?? (binding ? (view.getField(binding)?.header ?? binding) : context.text('chartCount'));
      const channels = channelsOf(settings).map(({ name }) => [name, nextChannel++] as const);
      for (const part of parts) {
        const label = seriesBy && splitNames.write(part.key);
        const name = !label ? own : all.length > 1 ? `${label} · ${own}` : label;
        let id = `${binding} ${name}`;
        while (found.some((other) => other.id === id)) id += '+';
        const y = part.values[i];
        const series = {
          ...pointsOf(table, part, y, settings, by, write),
          ...{ id, name, settings, dateKind, x: part.x, y, source: settings.source, startsHidden: !!settings.hidden },
          channels: Object.fromEntries(channels.map(([channel, at]) => [channel, part.values[at]])),
        };
        checkLimit('series', found.push(series), `"${seriesBy ?? binding}"`);
      }
    }
  }
  found.sort((a, b) => all.indexOf(a.settings) - all.indexOf(b.settings));
  const colors = context.colorsOf(found.map(({ id }) => id));
  return {
    series: found.map((series, i) => ({ ...series, color: context.checkColor(series.settings.color) ?? colors[i] })),
    ruler: isCategory ? categoryRuler(categories.keys, names.write) : names.ruler,
    categories: categories.keys,
    bin: typeof by === 'number' && !isCategory ? by : undefined,
  };
}
