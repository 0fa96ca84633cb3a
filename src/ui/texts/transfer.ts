export const transferTexts = {};
