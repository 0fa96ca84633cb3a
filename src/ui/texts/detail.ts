export const detailTexts = {
  details: 'Details',
  detailsOpened: 'Details opened below',
  detailsClosed: 'Details closed',
  detailsRowHint: 'Control+Enter opens or closes the details',
  detailsContentHint: 'Enter goes into the details, and Escape comes back',
};
