import { runNow } from '../tasks/task.js';
import { withoutCandidates } from './candidates.js';
import { check } from './check.js';
import { bindingOf, type Change } from './edit/change.js';
import { EditableView } from './editable-view.js';
import type { ChangeSet, HistoryStep, ViewEditing } from './editing.js';

const isLive = <T>({ record }: Change<T>) => record.row >= 0 || record.removal;

/** What a view in memory remembers of its edits: the steps to undo, and the net changes to save. */
export abstract class TrackedView<T> extends EditableView<T> implements ViewEditing<T> {
  get canUndo(): boolean {
    return this.#read(() => this.editor.history.done.some((step) => step.some(isLive)));
  }

  get canRedo(): boolean {
    return this.#read(() => this.editor.history.undone.some((step) => step.some(isLive)));
  }

  undo(): HistoryStep<T> | null {
    return this.#travel(true);
  }

  redo(): HistoryStep<T> | null {
    return this.#travel(false);
  }

  clearHistory(): void {
    this.act(({ history, edit }) => {
      for (const steps of [history.done, history.undone, edit?.undone]) steps?.splice(0);
    });
  }

  get trackChanges(): boolean {
    return this.editor.isTracking;
  }

  set trackChanges(isTracking: boolean) {
    check(typeof isTracking === 'boolean', 'trackChanges', 'true or false', isTracking);
    this.act((editor) => {
      editor.isTracking = isTracking;
      if (!isTracking) editor.tracker.clear();
    });
  }

  get itemsAdded(): readonly T[] {
    return this.#read(() => this.editor.tracker.changes.added);
  }

  get itemsEdited(): readonly T[] {
    return this.#read(() => this.editor.tracker.changes.edited);
  }

  get itemsRemoved(): readonly T[] {
    return this.#read(() => this.editor.tracker.changes.removed);
  }

  getOriginalValue(item: T, binding: string): unknown {
    const read = this.source.bindings.reader(binding);
    return this.#read(() => {
      const record = this.editor.records.known(item);
      const original = record ? this.editor.tracker.original(record) : item;
      try {
        return original === undefined ? undefined : read(original);
      } catch {
        // A getter that reads private fields works on the record alone.
        return read(item);
      }
    });
  }

  getChanges(): ChangeSet<T> {
    return this.act(({ tracker }) => tracker.changes);
  }

  clearChanges(saved?: ChangeSet<T>): void {
    this.act(({ tracker }) => tracker.clear(saved));
  }

  rejectChanges(): void {
    this.act((editor) => {
      const { tracker } = editor;
      editor.end();
      const { added, edited, removed } = tracker.sort();
      const fields = new Map([...edited, ...removed].map((record) => [record, new Set(tracker.changedFields(record))]));
      const isEdit = ({ record, path }: Change<T>) => fields.get(record)?.has(path[0]);
      const since = tracker.journal.slice(tracker.undoneUpTo).flat();
      // Where a record belongs may depend on every step before, so those are taken back one by one.
      const changes =
        this.source.nesting || since.some(({ move }) => move)
          ? editor.revert(since.filter((made) => !made.path.length || isEdit(made)))
          : [
              ...editor.setPresence(added, false),
              ...editor.revert(tracker.journal.flat().filter(isEdit)),
              ...editor.setPresence(removed, true),
            ];
      editor.commit(changes, true);
      tracker.undoneUpTo = tracker.journal.length;
    });
  }

  /** @internal What `edit-change` tells of. It starts no work. */
  protected editState(): unknown[] {
    const { edit, history, tracker, isTracking } = this.editor;
    const can = [history.done, history.undone].map((steps) => steps.some((step) => step.some(isLive)));
    return [edit, edit?.record.item, ...can, isTracking, tracker.version, this.getError];
  }

  #read<R>(read: () => R): R {
    return withoutCandidates(() => {
      runNow(this.editor.records.sync());
      return read();
    });
  }

  #travel(isUndo: boolean): HistoryStep<T> | null {
    return this.act((editor) => {
      const { done, undone } = editor.history;
      const [from, to] = isUndo ? [done, undone] : [undone, done];
      for (let step; (step = from.pop());) {
        if (!editor.edit?.steps.has(step)) editor.end();
        const changes = editor.revert(step.splice(0));
        if (!changes.length) continue;
        for (const change of changes) step.push(change);
        to.push(step);
        editor.note(changes);
        const items = new Set<T>();
        const paths = new Set<readonly string[]>();
        for (const { record, path } of isUndo ? changes.toReversed() : changes) {
          items.add(record.item);
          if (path.length) paths.add(path);
        }
        return { items: [...items], bindings: [...new Set([...paths].map(bindingOf))] };
      }
      return null;
    });
  }
}
