export type SelectionMode = 'none' | 'cell' | 'cell-range' | 'row' | 'row-range' | 'list-box' | 'multi-range';

/** What a mode allows. */
export interface SelectionRules {
  readonly selects?: boolean;
  readonly wholeRows?: boolean;
  /** A range can be more than one cell or row. */
  readonly extends?: boolean;
  /** There can be several ranges. */
  readonly adds?: boolean;
}

export const SELECTION_RULES: Readonly<Record<SelectionMode, SelectionRules>> = {
  none: {},
  cell: { selects: true },
  'cell-range': { selects: true, extends: true },
  row: { selects: true, wholeRows: true },
  'row-range': { selects: true, wholeRows: true, extends: true },
  'list-box': { selects: true, wholeRows: true, extends: true, adds: true },
  'multi-range': { selects: true, extends: true, adds: true },
};
