export const colorTexts = {};
