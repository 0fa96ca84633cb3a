export type GaugeType = 'linear' | 'radial' | 'bullet';
export type GaugeDirection = 'right' | 'left' | 'up' | 'down';
export type GaugePointer = 'fill' | 'needle';

export const CHOICES = {
  type: ['linear', 'radial', 'bullet'],
  direction: ['right', 'left', 'up', 'down'],
  pointer: ['fill', 'needle'],
} as const;
