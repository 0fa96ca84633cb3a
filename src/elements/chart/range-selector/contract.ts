import type { ReactiveElement } from 'lit';
import type { ChartOptions, SeriesTypeName } from '../../../engine/chart/options.js';
import type { View } from '../../../engine/data/view.js';

export interface SelectorHost<T>
  extends ReactiveElement, Pick<ChartOptions<T>, 'binding' | 'bindingX' | 'aggregate' | 'groupX'> {
  readonly view: View<T>;
  readonly type?: SeriesTypeName;
  readonly series?: ChartOptions<T>['series'] | null;
  readonly axes?: ChartOptions<T>['axes'] | null;
  readonly renderer: string;
  readonly crossFilter: boolean;
  readonly disabled: boolean;
}

/** What the inside needs of its element that is not public. */
export interface SelectorClient {
  locale(): string | undefined;
  warn(message: string): void;
  error(error: Error): void;
}
