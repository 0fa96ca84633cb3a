import { fixture, oneEvent } from '@open-wc/testing';
import { press } from './grid.js';

/** Copies with the real keys, and gives what a paste elsewhere then receives. */
export async function copyAndPaste(grid) {
  grid.focus();
  await Promise.all([oneEvent(grid, 'qd-copied'), press('Control+c')]);
  const field = await fixture('<textarea></textarea>');
  const pasted = new Promise((resolve) => {
    field.addEventListener('paste', (event) => {
      event.preventDefault();
      resolve({ text: event.clipboardData.getData('text/plain'), html: event.clipboardData.getData('text/html') });
    });
  });
  field.focus();
  await press('Control+v');
  return pasted;
}
