import { checkMarkupLater } from '../../ui/markup-check.js';
import type { GridCore } from './grid-core.js';
import { coreOf } from './grid-feature.js';

/** For an element that serves a grid from outside: calls `take` once that grid is defined, unless `signal` has aborted. */
export function whenGrid<T>(
  grid: Element,
  signal: AbortSignal,
  warn: (message: string) => void,
  take: (core: GridCore<T>) => void,
): void {
  const core = coreOf<T>(grid);
  if (core) take(core);
  else if (grid.matches(':defined')) {
    checkMarkupLater(() => warn(`It needs a grid, not a <${grid.localName}>: give the grid's id in "for".`), signal);
  } else
    void customElements.whenDefined(grid.localName).then(() => signal.aborted || whenGrid(grid, signal, warn, take));
}
