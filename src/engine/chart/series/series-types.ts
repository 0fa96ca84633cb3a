import { drawColumns } from './columns.js';
import { drawLine, smooth, stepped } from './lines.js';
import type { SeriesType } from './series-type.js';
import { drawBubbles, drawScatter } from './symbols.js';

export const column: SeriesType = { isSlotted: true, isGrounded: true, stack: 'column', draw: drawColumns };

/** The types that `type` can name. A module that brings another adds it here. */
export const seriesTypes = new Map<string, SeriesType>([
  ['column', column],
  ['bar', { ...column, isTurned: true }],
  ['line', { stack: 'line', draw: (context) => drawLine(context) }],
  ['spline', { stack: 'line', draw: (context) => drawLine(context, smooth) }],
  ['step', { stack: 'line', draw: (context) => drawLine(context, stepped) }],
  ['area', { stack: 'area', isGrounded: true, draw: (context) => drawLine(context, undefined, true) }],
  ['scatter', { isLoose: true, margin: 0.01, draw: drawScatter }],
  [
    'bubble',
    { isLoose: true, margin: 0.08, channels: ({ bindingSize }) => ({ size: bindingSize }), draw: drawBubbles },
  ],
]);
