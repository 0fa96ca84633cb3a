const SVG = 'http://www.w3.org/2000/svg';

/** Strokes on a 16 by 16 square. */
export const ARROW_UP = 'M8 13V3M4 7l4-4 4 4';
export const CHEVRON_START = 'M10 4 6 8l4 4';
export const CHEVRON_END = 'm6 4 4 4-4 4';
export const CHEVRON_DOWN = 'm4 6 4 4 4-4';
export const CHEVRON_UP = 'm4 10 4-4 4 4';
export const CHECK = 'm3.5 8.5 3 3 6-7';
export const CROSS = 'm4.5 4.5 7 7m0-7-7 7';
export const SEARCH = 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9m3.3 7.8 3.2 3.2';
export const GRIP = 'M6 4v.01M10 4v.01M6 8v.01M10 8v.01M6 12v.01M10 12v.01';
export const TO_START = 'M12 4 8 8l4 4M4 4v8';
export const TO_END = 'm4 4 4 4-4 4m8-8v8';
export const ALERT = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 5v3.5M8 11v.01';

export function createIcon(strokes: string): SVGSVGElement {
  const icon = document.createElementNS(SVG, 'svg');
  icon.setAttribute('class', 'icon');
  icon.setAttribute('viewBox', '0 0 16 16');
  icon.setAttribute('aria-hidden', 'true');
  icon.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', strokes);
  return icon;
}
