export const groupingTexts = {
  footerTotal: 'Total',
};
