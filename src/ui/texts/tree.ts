export const treeTexts = {};
