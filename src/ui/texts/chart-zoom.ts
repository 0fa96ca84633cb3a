export const chartZoomTexts = {
  chartZoomReset: 'Reset zoom',
  chartZoomKeys: 'Plus and minus zoom, Control with an arrow pans, and 0 shows everything.',
  chartZoomed: 'Showing {from} to {to}.',
  chartUnzoomed: 'Showing everything.',
  rangeSelector: 'Range',
  rangeStart: 'Start',
  rangeEnd: 'End',
  rangeKeys: 'Shift with an arrow moves the whole range.',
};
