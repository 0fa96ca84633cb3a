import type { GridCore } from '../grid-core.js';
import { installCellControls } from './cell-controls.js';
import { ItemFormatter } from './item-formatter.js';

export function installFormatter<T>(core: GridCore<T>): void {
  core.model.hooks.formatter = new ItemFormatter(core);
  installCellControls(core);
}
