import { property } from 'lit/decorators.js';
import type { Aggregate } from '../../engine/data/query.js';
import type { DataType } from '../../engine/values/data-type.js';
import { ConfigElement } from '../../ui/config-element.js';
import type { TemplateSource } from '../../ui/templates/template.js';
import type {
  CellContext,
  CellEditContext,
  CellEditor,
  ColumnAlign,
  ColumnFormat,
  ColumnOptions,
  ColumnPin,
  ColumnSlot,
  ColumnSlotContext,
  ReadonlyRule,
} from './columns/column-options.js';
import type { DataMap } from './columns/data-map.js';

/** Reads `data-map`. Text that is not JSON is handed on, for the grid to point out. */
export function readJson(text: string | null): unknown {
  try {
    return JSON.parse(text ?? 'null');
  } catch {
    return text;
  }
}

/**
 * Defines one column of the `<qd-grid>` that it stands in.
 *
 * @tag qd-grid-column
 * @slot cell - A `<template>` for its cells.
 * @slot cell-edit - A `<template>` for the cell that is being edited. The control marked `editor` is bound to the value.
 * @slot column-header - A `<template>` for its header's label.
 * @slot column-footer - A `<template>` for its cell in a footer row.
 * @slot group-header - A `<template>` for the first cell of a row that groups by this column.
 * @slot group - A `<template>` for its cell in a group row.
 * @slot new-cell - A `<template>` for its cell on the new-row line.
 */
export class GridColumn<T = unknown> extends ConfigElement implements ColumnOptions<T> {
  /** The field to show, or a path such as `customer.name`. */
  @property() binding?: string;

  /** The header's text. Defaults to the binding. */
  @property() header?: string;

  /** What code calls the column. Defaults to the binding. */
  @property() name?: string;

  /** How to show numbers and dates: `n2`, `c0 EUR`, `D`, `MMM-yy`, `Intl` options, or a function. */
  @property() format?: ColumnFormat<T>;

  /** The zone that instants are shown in. Defaults to the machine's. */
  @property({ attribute: 'time-zone' }) timeZone?: string;

  /** What the column holds. Defaults to what the data suggests. */
  @property({ attribute: 'data-type' }) dataType?: DataType;

  /** What group rows, footers and a tree's parents show: `sum`, `avg`, `count` and the others, or a function. */
  @property() aggregate?: Aggregate<T>;

  /** Defaults to `end` for numbers, `center` for booleans and `start` for the rest. */
  @property() align?: ColumnAlign;

  /** Pixels, or stars (`*`, `.5*`) for a share of the room that is left. Defaults to the width of the content. */
  @property() width?: number | string;

  /** The least width in pixels, for stars and for the user alike. */
  @property({ attribute: 'min-width', type: Number }) minWidth?: number;

  /** The greatest width in pixels. */
  @property({ attribute: 'max-width', type: Number }) maxWidth?: number;

  /** In a `<qd-grid-cell-group>`, how many of the group's columns its cell covers. */
  @property({ type: Number }) colspan?: number;

  /** In a `<qd-grid-cell-group>`, how many of a record's lines its cell covers. */
  @property({ type: Number }) rowspan?: number;

  /** Leaves the column out. */
  @property({ type: Boolean, reflect: true }) override hidden = false;

  /** Keeps it in sight at the `start` or `end` edge. */
  @property() pinned?: ColumnPin | null;

  /** Shows it only while its group is `expanded`, or only while that is `collapsed`. */
  @property({ attribute: 'show-when' }) showWhen?: 'expanded' | 'collapsed';

  /** Lets long text run over several lines. */
  @property({ attribute: 'word-wrap', type: Boolean }) wordWrap = false;

  /** More `::part()` names for its cells, or a function that gives them for one cell. */
  @property({ attribute: 'cell-class' }) cellClass?:
    string | ((cell: CellContext<T>) => string | null | undefined | false);

  /** More `::part()` names for its header. */
  @property({ attribute: 'header-class' }) headerClass?: string;

  /** The text to show and sort by for each key, or a function that gives the map for one record. JSON in the attribute. */
  @property({ attribute: 'data-map', converter: readJson }) dataMap?:
    DataMap | ((item: T) => DataMap | null | undefined);

  /** Keeps the user from sorting by it. */
  @property({ attribute: 'no-sort', type: Boolean }) noSort = false;

  /** Keeps the user from resizing it. */
  @property({ attribute: 'no-resize', type: Boolean }) noResize = false;

  /** Keeps the user from moving it. */
  @property({ attribute: 'no-reorder', type: Boolean }) noReorder = false;

  /** Keeps the user from hiding or showing it. */
  @property({ attribute: 'no-hide', type: Boolean }) noHide = false;

  /** Keeps the user from pinning or unpinning it. */
  @property({ attribute: 'no-pin', type: Boolean }) noPin = false;

  /** Keeps the user from grouping by it, and from taking away a group that the page has set on it. */
  @property({ attribute: 'no-group', type: Boolean }) noGroup = false;

  /** Keeps the user from changing its cells or, as a function, those that it is true for. */
  @property({ type: Boolean }) readonly: ReadonlyRule<T> = false;

  /** The form control that edits its cells, in place of the one for its type. The attribute takes a tag name. */
  @property() editor?: CellEditor<T>;

  /** Draws its cells. Like each template property, it comes before the `<template>` child for the same slot. */
  @property({ attribute: false }) cellTemplate?: TemplateSource<CellContext<T>> | null;

  /** Draws the cell that is being edited. */
  @property({ attribute: false }) cellEditTemplate?: TemplateSource<CellEditContext<T>> | null;

  /** Draws its header's label. The sort arrow and the resize handle stay. */
  @property({ attribute: false }) columnHeaderTemplate?: TemplateSource<ColumnSlotContext<T>> | null;

  /** Draws its cell in a footer row. */
  @property({ attribute: false }) columnFooterTemplate?: TemplateSource<ColumnSlotContext<T>> | null;

  /** Draws the first cell of a row that groups by this column. */
  @property({ attribute: false }) groupHeaderTemplate?: TemplateSource<ColumnSlotContext<T>> | null;

  /** Draws its cell in a group row. */
  @property({ attribute: false }) groupTemplate?: TemplateSource<ColumnSlotContext<T>> | null;

  /** Draws its cell on the new-row line. */
  @property({ attribute: false }) newCellTemplate?: TemplateSource<ColumnSlotContext<T>> | null;

  /** Rows grow to fit its templates or, as a list, those of the slots named. A `<template>` takes the attribute too. */
  @property({ attribute: 'auto-height', type: Boolean }) autoHeight: boolean | readonly ColumnSlot[] = false;
}
