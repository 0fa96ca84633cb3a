import type { DragTracker } from '../../../ui/drag.js';
import type { GridCore } from '../grid-core.js';

export function installTransfer<T>(_core: GridCore<T>, _drags: DragTracker): void {}
