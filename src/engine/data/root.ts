/** Stands for the parent of a root. */
export const ROOT = -1;
