import { transferTexts } from '../../../ui/texts/transfer.js';
import type { Gesture } from './gestures.js';

/** `lines[0].price` and `lines.0.price` name one field, and a write to `lines` changes it too. */
const stepsOf = (binding: string): string => `${binding.match(/[^.[\]]+/g)?.join('.')}.`;

/** Takes a step back or forth in the view's history, and goes to what it changed. */
export async function travel<T>(gesture: Gesture<T>, isUndo: boolean): Promise<void> {
  const { host, model } = gesture.core;
  const say = host.translator(transferTexts);
  const step = isUndo ? model.view.undo() : model.view.redo();
  if (!step) return host.announce(say(isUndo ? 'nothingToUndo' : 'nothingToRedo'));
  const changed = step.bindings.map(stepsOf);
  await model.view.updateComplete;
  gesture.core.sync();
  const { visible } = model.columns;
  const columns = visible.filter(({ binding }) => binding && changed.some((each) => stepsOf(binding).startsWith(each)));
  await gesture.select(step.items, columns.length ? columns : visible);
  host.announce(say(isUndo ? 'undone' : 'redone', { count: step.items.length }));
}
