import type { View } from '../../../engine/data/view.js';
import { listOfPaths, pathAt } from '../../../engine/items/level-paths.js';
import type { Hierarchy } from '../../../engine/tree/hierarchy.js';
import type { DropPosition } from '../../../engine/tree/moves.js';
import type { TreeModel } from '../../../engine/tree/tree-model.js';
import { setAttribute } from '../../../ui/dom.js';
import { writeHighlighted } from '../../../ui/list/highlight.js';
import { namesOf } from '../../../ui/list/state-names.js';
import { isScriptUrl } from '../../../ui/templates/sinks.js';
import type { Template } from '../../../ui/templates/template.js';
import type { TreeHost } from '../tree-host.js';
import type { TreeItemContext } from '../tree-settings.js';
import { TreeRow } from './tree-row.js';

/** What is under way in the tree, by record key. */
export interface RowMarks {
  /** The records that are being dragged, or have been cut. */
  moving: ReadonlySet<unknown>;
  /** `climbs` is how many levels above its row's own the place is. */
  drop?: {
    readonly key: unknown;
    readonly position: DropPosition;
    readonly climbs: number;
    readonly isRefused: boolean;
  };
  editor?: { readonly key: unknown; readonly input: HTMLInputElement; message?: string };
}

/** Moving a node would take the focus from it, so one that is in place is left alone. */
function showOnly(parent: Element, child: Node | undefined): void {
  if (!child) parent.replaceChildren();
  else if (parent.firstChild !== child) parent.replaceChildren(child);
}

export function canRename<T>(view: View<T>, hierarchy: Hierarchy<T>, node: number): boolean {
  const item = hierarchy.items[node];
  const path = hierarchy.shape.textPathOf(item, hierarchy.levels[node]);
  return !!path && !hierarchy.isDisabled(node) && view.canSetValue(item, path);
}

/** Makes rows show records. */
export class RowPainter<T> {
  readonly #host: TreeHost<T>;
  readonly #model: TreeModel<T>;
  readonly #marks: RowMarks;
  #itemTemplate?: Template<TreeItemContext<T>>;
  #iconTemplate?: Template<TreeItemContext<T>>;
  #iconPaths: readonly string[] = [];
  #renameTitle?: string;

  constructor(host: TreeHost<T>, model: TreeModel<T>, marks: RowMarks) {
    this.#host = host;
    this.#model = model;
    this.#marks = marks;
  }

  createRow(): TreeRow<T> {
    return new TreeRow(this.#host.templates);
  }

  /** Reads what all rows share. */
  prepare(): void {
    const host = this.#host;
    const { element, templates } = host;
    this.#itemTemplate = templates.resolve('item', element.itemTemplate);
    this.#iconTemplate = templates.resolve('icon', element.iconTemplate);
    this.#iconPaths = listOfPaths(element.iconMemberPath);
    this.#renameTitle = element.allowRename && host.isMutable() ? host.text('treeRename') : undefined;
  }

  paint(row: TreeRow<T>, index: number, isActive: boolean): void {
    const { outline, hierarchy, picks, lazy } = this.#model;
    const node = outline.nodes[index];
    const key = hierarchy.keys[node];
    const hasChecks = picks.mode === 'checkboxes';
    const context: TreeItemContext<T> = {
      item: hierarchy.items[node],
      value: hierarchy.values[node],
      text: hierarchy.textOf(node),
      index,
      level: hierarchy.levels[node],
      selected: picks.has(node),
      expanded: outline.isOpen(node),
      checked: hasChecks && picks.stateOf(node),
    };
    const { moving, drop, editor } = this.#marks;
    const editing = editor && Object.is(editor.key, key) ? editor : undefined;
    const dropping = drop && Object.is(drop.key, key) ? drop : undefined;
    const failure = context.expanded ? lazy.failures.get(key) : undefined;
    const canOpen = outline.canOpen(node);
    const checks = { checked: context.checked === true, mixed: context.checked === 'mixed' };
    const states = {
      active: isActive,
      selected: context.selected && !hasChecks,
      disabled: hierarchy.isDisabled(node),
      expanded: context.expanded,
      collapsed: canOpen && !context.expanded,
      leaf: !canOpen,
      loading: lazy.isLoading(key),
      failed: failure,
      renaming: editing,
      moving: moving.has(key),
      [`drop-${dropping?.position}`]: dropping,
      'drop-refused': dropping?.isRefused,
    };

    const { element } = row;
    const names = namesOf({ ...states, ...checks });
    setAttribute(element, 'class', `row ${names}`);
    setAttribute(element, 'part', `item ${names}`);
    setAttribute(element, 'aria-level', context.level + 1);
    setAttribute(element, 'aria-posinset', outline.positionOf(node));
    setAttribute(element, 'aria-setsize', outline.childCountOf(hierarchy.parents[node]));
    setAttribute(element, 'aria-expanded', canOpen ? context.expanded : undefined);
    setAttribute(element, 'aria-selected', hasChecks ? undefined : context.selected);
    setAttribute(element, 'aria-checked', hasChecks ? context.checked : undefined);
    setAttribute(element, 'aria-disabled', states.disabled || undefined);
    setAttribute(element, 'aria-busy', states.loading || undefined);
    element.style.setProperty('--_climbs', dropping ? String(dropping.climbs) : null);
    setAttribute(row.check, 'class', `check ${namesOf(checks)}`);
    setAttribute(row.check, 'hidden', hasChecks ? undefined : '');

    this.#paintIcon(row, context, key);
    this.#paintContent(row, context, key, editing?.input);
    const hasButton = this.#renameTitle && !editing && canRename(this.#host.view(), hierarchy, node);
    row.showRenameButton(hasButton ? this.#renameTitle : undefined);
    if (editing) {
      row.showNote(editing.message);
      setAttribute(editing.input, 'aria-describedby', editing.message ? `${element.id}-note` : undefined);
    } else row.showNote(failure?.message, failure && this.#host.text('loadItemsAgain'));
    row.level = context.level;
  }

  #paintContent(row: TreeRow<T>, context: TreeItemContext<T>, key: unknown, input?: HTMLInputElement): void {
    const template = this.#itemTemplate;
    const test = this.#model.search?.test;
    if (template) row.outlet('item').show(template, context, key);
    else {
      row.clearOutlet('item');
      writeHighlighted(row.text, context.text, typeof test === 'object' ? test : []);
    }
    showOnly(row.content, input ?? (template ? row.outlet('item').slot : row.text));
  }

  #paintIcon(row: TreeRow<T>, context: TreeItemContext<T>, key: unknown): void {
    const template = this.#iconTemplate;
    const path = pathAt(this.#iconPaths, context.level);
    setAttribute(row.icon, 'hidden', template || path ? undefined : '');
    if (template) {
      row.outlet('icon').show(template, context, key);
      return showOnly(row.icon, row.outlet('icon').slot);
    }
    row.clearOutlet('icon');
    const address = path && String(this.#model.hierarchy.shape.reader.read(context.item, path) ?? '');
    if (address && row.icon.firstElementChild?.getAttribute('src') === address) return;
    // A recycled image would show the last record's icon until the new one had loaded.
    const image =
      address && !isScriptUrl('src', address)
        ? Object.assign(new Image(), { alt: '', draggable: false, src: address })
        : undefined;
    showOnly(row.icon, image);
  }
}
