export const READY = 'Handed ready rows: no text to read, no undo.';
