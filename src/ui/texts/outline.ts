/** What a grid's group and tree rows say. */
export const outlineTexts = {
  expandRow: 'Expand',
  collapseRow: 'Collapse',
  expandAllRows: 'Expand all',
  collapseAllRows: 'Collapse all',
  selectGroup: 'Select group',
  blankGroup: '(Blank)',
  groupBin: '{from} – {to}',
  groupRowCount: 'Rows: {count}',
  loadRowsAgain: 'Try again',
  rowsLoadFailed: 'Could not load the rows of {name}. {reason}',
};
