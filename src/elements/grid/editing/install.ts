import type { DragTracker } from '../../../ui/drag.js';
import type { GridCore } from '../grid-core.js';
import { installTransfer } from '../transfer/install.js';

export function installEditing<T>(core: GridCore<T>, drags: DragTracker): void {
  installTransfer(core, drags);
}
