export const numberTexts = {};
