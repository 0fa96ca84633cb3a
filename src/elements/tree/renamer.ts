import { asError } from '../../engine/data/runner.js';
import { NO_NODE } from '../../engine/tree/hierarchy.js';
import { setAttribute } from '../../ui/dom.js';
import { isComposing } from '../../ui/keys.js';
import { canRename } from './paint/row-painter.js';
import type { TreeCore } from './tree-core.js';

/** Edits a record's text in its row. One input serves all rows and holds the draft, so recycling cannot lose it. */
export class Renamer<T> {
  readonly #core: TreeCore<T>;
  readonly #input = document.createElement('input');
  #oldText = '';
  #isCommitting = false;

  constructor(core: TreeCore<T>) {
    this.#core = core;
    const input = this.#input;
    input.className = 'editor';
    input.setAttribute('part', 'editor');
    Object.assign(input, { autocomplete: 'off', enterKeyHint: 'done', dir: 'auto' });
    input.addEventListener('keydown', (event) => this.#onKey(event));
    input.addEventListener('input', (event) => {
      // The tree's own `input` is about its value.
      event.stopPropagation();
      this.#setMessage(undefined);
    });
    input.addEventListener('focus', () => core.marks.editor && core.activateKey(core.marks.editor.key));
    input.addEventListener('blur', () =>
      // Neither leaving the window nor a row being taken down is the user's leaving the field.
      queueMicrotask(() => input.isConnected && !this.#hasFocus && this.commit()),
    );
  }

  get #hasFocus(): boolean {
    return this.#core.host.element.shadowRoot?.activeElement === this.#input;
  }

  /** Tells whether the editor opened. */
  start(node: number): boolean {
    const core = this.#core;
    const { host, model, marks } = core;
    const { items, keys, values } = model.hierarchy;
    const row = model.outline.rowOf(node);
    if (row < 0 || !host.isMutable() || !canRename(host.view(), model.hierarchy, node)) return false;
    const text = model.hierarchy.textOf(node);
    if (!host.events.renameStarting({ item: items[node], value: values[node] })) return false;
    const input = this.#input;
    input.value = text;
    // An input drops line breaks, which must not count as an edit.
    this.#oldText = input.value;
    input.ariaLabel = host.text('treeNewName', { name: text });
    input.removeAttribute('aria-invalid');
    marks.editor = { key: keys[node], input };
    core.goTo(row);
    input.focus({ preventScroll: true });
    input.select();
    return true;
  }

  /** Ends an edit whose record is gone, or that is no longer allowed. */
  check(): void {
    const { marks, model, host, list } = this.#core;
    if (!marks.editor) return;
    const node = model.hierarchy.nodeOfKey(marks.editor.key);
    if (node === NO_NODE || !host.isMutable()) this.#close();
    // The draft waits for its row to come back, but the focus must not go down with it.
    else if (this.#hasFocus && !model.outline.positionOf(node)) list.viewport.focus({ preventScroll: true });
  }

  commit(): void {
    const { editor } = this.#core.marks;
    // A listener that opens a dialog takes the focus, which would commit again.
    if (!editor || this.#isCommitting) return;
    this.#isCommitting = true;
    try {
      this.#rename(editor.key);
    } catch (thrown) {
      const error = asError(thrown);
      this.#setMessage(error.message);
      this.#core.host.error(error);
    } finally {
      this.#isCommitting = false;
    }
  }

  #rename(key: unknown): void {
    const core = this.#core;
    const { host, model } = core;
    const { hierarchy } = model;
    const { shape } = hierarchy;
    const node = hierarchy.nodeOfKey(key);
    const item = hierarchy.items[node];
    const path = shape.textPathOf(item, hierarchy.levels[node]);
    const text = this.#input.value.trim();
    if (!path || text === this.#oldText.trim()) return this.#close();
    if (!text) return this.#setMessage(host.text('treeNameEmpty'));
    const detail = { item, text, oldText: hierarchy.textOf(node), message: '' };
    if (!host.events.renaming(detail)) return this.#setMessage(String(detail.message || host.text('treeNameRefused')));

    const old = shape.view.getValue(item, path);
    const { snapshot } = host.view();
    const isInTreeView = snapshot.tree && snapshot.indexOf(item) >= 0;
    const oldKey = shape.view.keyOf(item);
    shape.write(item, path, text);
    const newKey = shape.view.keyOf(item);
    if (!Object.is(newKey, oldKey)) {
      const { identities } = hierarchy;
      const twin = identities.isByPlace
        ? hierarchy.childWith(newKey, hierarchy.parents[node])
        : model.hierarchy.nodeOfKey(newKey);
      if (twin !== NO_NODE) {
        shape.write(item, path, old);
        return this.#setMessage(host.text('treeNameTaken'));
      }
      if (identities.isByPlace) {
        identities.vacate(oldKey, hierarchy.parentKeyOf(node));
        identities.place(newKey, hierarchy.parentKeyOf(node), key);
      } else {
        const wasActive = core.activeNode === node;
        model.rekey(model.hierarchy.nodeOfKey(key), newKey);
        this.#close();
        if (wasActive) core.activateKey(newKey);
      }
    }
    this.#close();
    const view = host.view();
    if (isInTreeView || (!hierarchy.levels[node] && Object.is(newKey, oldKey))) {
      // The view must see its own records change, to track and undo that, and to write to column arrays.
      shape.write(item, path, old);
      view.setValue(item, path, text);
    } else view.refresh();
    host.announce(host.text('treeRenamed', { name: text }));
    host.events.renamed(detail);
  }

  #onKey(event: KeyboardEvent): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Enter') this.commit();
    else this.#close();
  }

  #setMessage(message: string | undefined): void {
    const core = this.#core;
    const { editor } = core.marks;
    if (!editor || (!message && !editor.message)) return;
    editor.message = message;
    setAttribute(this.#input, 'aria-invalid', !!message || undefined);
    core.draw();
    if (!message) return;
    core.host.announce(message);
    if (this.#hasFocus) core.list.reveal(core.activeRow);
  }

  #close(): void {
    const core = this.#core;
    core.marks.editor = undefined;
    if (this.#hasFocus) core.list.viewport.focus({ preventScroll: true });
    core.draw();
  }
}
