export const sparklineTexts = {
  sparklineEmpty: 'No values',
  sparklineTrend: '{count} values from {first} to {last}. Low {low}, high {high}',
  sparklineWinLoss: 'Wins: {wins}. Losses: {losses}. Ties: {ties}',
};
