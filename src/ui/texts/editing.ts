export const editingTexts = {};
