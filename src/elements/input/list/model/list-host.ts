import type { Task } from '../../../../engine/tasks/task.js';
import type { DataHost } from '../../../../ui/data-binding.js';
import type { MessageValues } from '../../../../ui/messages.js';
import type { TemplateSource } from '../../../../ui/templates/template.js';
import type { listTexts } from '../../../../ui/texts/list.js';
import type { Catalog } from './catalog.js';
import type { ItemLoader } from './item-loader.js';

/** What an item's template may read. */
export interface ListItemContext<T = unknown> {
  readonly item: T;
  readonly value: unknown;
  readonly text: string;
  /** Its place among all the items, whatever is being searched for. */
  readonly index: number;
  readonly selected: boolean;
}

/** What a group header's template may read. */
export interface ListGroupContext {
  /** What its items share, or null for those that have nothing there. */
  readonly value: unknown;
  readonly text: string;
  /** How many of its items are shown. */
  readonly count: number;
  /** 0, unless a view's groups are nested. */
  readonly level: number;
}

/** The public settings that all lists have. */
export interface ListHost<T> extends DataHost<T> {
  readonly displayMemberPath?: string;
  readonly selectedValuePath?: string;
  readonly disabledMemberPath?: string;
  readonly groupMemberPath?: string;
  readonly itemTemplate?: TemplateSource<ListItemContext<T>> | null;
  readonly groupTemplate?: TemplateSource<ListGroupContext> | null;
  readonly defaultValue?: string | null;
  readonly independent?: boolean;
  value: unknown;
}

export type ListText = (key: keyof typeof listTexts | 'loading' | 'cellError', values?: MessageValues) => string;

/** What the model needs of its element that is not public. */
export interface ListClient<T> {
  readonly text: ListText;
  locale(): string | undefined;
  warn(message: string): void;
  error(error: Error): void;
  isMultiple(): boolean;
  /** What the form control holds, which is always a `HeldValue`. */
  held(): unknown;
  /** Work to do on a large catalog before it is put in use. */
  prepare(catalog: Catalog<T>): Task<void>;
  /** The asynchronous source, while there is one. */
  loader?(): ItemLoader<T> | undefined;
}
