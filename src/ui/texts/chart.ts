export const chartTexts = {
  chartRole: 'chart',
  chartLegend: 'Legend',
  chartBlank: '(Blank)',
  chartCount: 'Count',
  chartQuarter: 'Q{number}',
  chartAllHidden: 'All series are hidden',
};
