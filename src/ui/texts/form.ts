export const formTexts = {};
