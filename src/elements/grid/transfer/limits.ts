import { transferTexts } from '../../../ui/texts/transfer.js';
import type { GridHost } from '../grid-host.js';

/** The most that one paste, fill or clearing takes on. The view writes them in one go, so that they are one step. */
export const MAX_CELLS = 500_000;
export const MAX_TEXT_LENGTH = 50_000_000;
/** Excel writes some 200 characters of HTML for a cell. Beyond this, the plain text alone is read. */
export const MAX_HTML_LENGTH = 20_000_000;

export function checkCellCount<T>(host: GridHost<T>, count: number): void {
  if (count > MAX_CELLS) throw new RangeError(host.translator(transferTexts)('tooManyToChange', { limit: MAX_CELLS }));
}
