export const rowTexts = {
  showDetails: 'Show details',
};
