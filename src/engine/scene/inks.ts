/** The theme's colours, for scenes. A chart's style sheet defines them. */
export const BACKGROUND = 'var(--_background)';
export const TEXT = 'var(--_text)';
export const MUTED_TEXT = 'var(--_text-muted)';
export const GRID = 'var(--_grid)';
export const AXIS = 'var(--_axis)';

/** Black or white, whichever stands out more on a colour. Either has a contrast of 4.5 at the lightness where they swap. */
export const textOn = (color: string): string => `lch(from ${color} clamp(0, (49.44 - l) * 9999, 100) 0 0 / 1)`;
