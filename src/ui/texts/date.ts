export const dateTexts = {};
