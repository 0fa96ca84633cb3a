import type { MessageValues } from '../../../../ui/messages.js';
import type { filterTexts } from '../../../../ui/texts/filter.js';

export type FilterText = keyof typeof filterTexts;

/** What the parts of a drop-down may ask of it. */
export interface PaneHost {
  readonly locale: string | undefined;
  /** Aborts when the drop-down closes. */
  readonly signal: AbortSignal;
  text(key: FilterText, values?: MessageValues): string;
  redraw(): void;
  fail(error: Error): void;
}
