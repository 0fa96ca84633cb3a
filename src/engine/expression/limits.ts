/** The most characters in one expression. */
export const MAX_LENGTH = 2000;

/** The most brackets that can be open at once. */
export const MAX_DEPTH = 32;
