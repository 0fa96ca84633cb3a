export const chartInteractionTexts = {
  chartKeys: 'Use the arrow keys to move between points.',
  chartFilterKeys:
    'Enter filters by a point, Control+Enter adds one, Shift with an arrow takes a range, and Escape clears.',
  chartPoint: '{point}. {position} of {count}.',
  chartNoValue: 'No value',
  chartSelected: 'Selected.',
  chartInFilter: 'In the filter.',
  chartFiltered: 'Filter set. Records: {count} of {total}.',
  chartUnfiltered: 'Filter cleared. Records: {count}.',
  chartMoreSeries: '{count} more',
  chartTable: 'Data of the chart',
  chartTablePage: 'Data of the chart, rows {first} to {last} of {count}',
  chartTableName: 'Name',
  chartTableSeries: 'Series',
  chartTableValue: 'Value',
};
