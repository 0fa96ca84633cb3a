import type { DatePart } from '../../data/query.js';
import { dateKindOf, type DateKind } from '../../values/date-kind.js';
import type { AxisOptions, ChartFormat } from '../options.js';
import type { PlotContext } from '../plot.js';
import { linearRuler, logRuler } from './numbers.js';
import { multiples, type Ruler } from './ruler.js';

type Settings = Pick<AxisOptions, 'scale' | 'format' | 'timeZone' | 'step'>;

/** Loads the code for formats if there is one to use. One that does not work gets a warning, and the default takes over. */
export async function loadFormat<T>(
  format: ChartFormat | undefined,
  { locale, warn }: PlotContext<T>,
  timeZone?: string,
): Promise<((value: unknown) => string) | undefined> {
  if (!format) return undefined;
  const complain = (error: unknown) => warn(error instanceof Error ? error.message : String(error));
  const { createFormatter } = await import('../../format/format.js');
  try {
    const write = typeof format === 'function' ? format : createFormatter(format, { locale, timeZone });
    return (value) => {
      try {
        return String(write(value) ?? '');
      } catch (error) {
        complain(error);
        return String(value);
      }
    };
  } catch (error) {
    return void complain(error);
  }
}

export function checkedZone<T>(timeZone: string | undefined, { warn }: PlotContext<T>): string | undefined {
  try {
    return timeZone ? new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone : undefined;
  } catch {
    return void warn(`time-zone="${timeZone}" is not a zone such as "Europe/Paris", so the machine's is used.`);
  }
}

/** The ruler for numbers, or for dates of a kind. On a time scale, numbers are milliseconds since 1970. */
export async function createRuler<T>(
  settings: Settings,
  context: PlotContext<T>,
  dateKind?: DateKind,
  period?: DatePart,
): Promise<Ruler> {
  const { scale, step } = settings;
  const { locale } = context;
  const timeZone = checkedZone(settings.timeZone, context);
  const format = await loadFormat(settings.format, context, timeZone);
  if (scale !== 'time' && !dateKind) return (scale === 'log' ? logRuler : linearRuler)({ locale, format, step });
  const { dateRuler } = await import('./dates.js');
  const quarter = (number: number) => context.text('chartQuarter', { number });
  return dateRuler({ locale, kind: dateKind ?? 'instant', timeZone, period, format, quarter });
}

/** Categories stand at 0, 1, 2 and so on. One is named by its value or its label, or else by its index. */
export function categoryRuler(keys: readonly unknown[], labelOf: (key: unknown) => string): Ruler {
  const labels: string[] = [];
  const write = (index: number) => (index in keys ? (labels[index] ??= labelOf(keys[index])) : '');
  const plain = (value: unknown) =>
    dateKindOf(value) === 'instant' ? String(+new Date(value as Date)) : String(value);
  return {
    scale: 'category',
    grain: 1,
    give(index) {
      const key = keys[index];
      return typeof key === 'string' || typeof key === 'number' || key instanceof Date ? key : write(index);
    },
    read(given) {
      let index = keys.findIndex((key) => plain(key) === plain(given));
      if (index < 0) index = keys.findIndex((_, at) => write(at) === given);
      // An attribute gives an index as text. Among numbers, it would sooner mean one that is filtered out.
      if (
        index < 0 &&
        typeof given === 'string' &&
        /^\d+$/.test(given) &&
        given in keys &&
        keys.every((key) => isNaN(Number(String(key))))
      )
        index = Number(given);
      return index >= 0 ? index : typeof given === 'number' && Number.isFinite(given) ? given : NaN;
    },
    write,
    ticks([min, max], count) {
      const last = Math.min(max, keys.length - 1);
      const stride = Math.max(1, Math.ceil((Math.floor(last) - Math.ceil(Math.max(min, 0)) + 1) / count));
      return multiples([Math.max(min, 0), last], stride).map((value) => ({ value, lines: [write(value)] }));
    },
    around: (value) => [value - 0.5, value + 0.5],
  };
}
