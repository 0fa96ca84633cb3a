import type { View } from '../../engine/data/view.js';
import type { Picks } from '../../engine/tree/picks.js';
import type { MessageValues } from '../../ui/messages.js';
import type { Templates } from '../../ui/templates/templates.js';
import type { treeTexts } from '../../ui/texts/tree.js';
import type { TreeEvents } from './tree-events.js';
import type { TreeSettings } from './tree-settings.js';

/** What the parts of a tree need of their element that is not public. */
export interface TreeHost<T> {
  readonly element: TreeSettings<T>;
  readonly events: TreeEvents<T>;
  readonly templates: Templates;
  view(): View<T>;
  locale(): string | undefined;
  isDisabled(): boolean;
  isMutable(): boolean;
  text(key: keyof typeof treeTexts, values?: MessageValues): string;
  /** Tells screen readers. */
  announce(text: string): void;
  warn(message: string): void;
  error(error: Error): void;
  /** Takes the user's picks as the value, and raises `input` and `change`. */
  edit(picks: Picks<T>): void;
  /** Resolves once the view and the model are at rest, and drawn. */
  settled(): Promise<unknown>;
}
