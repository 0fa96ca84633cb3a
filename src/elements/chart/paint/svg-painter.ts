import { outlineOf } from '../../../engine/scene/outline.js';
import { countOf, isPainted, type Batch, type Box, type Emphasis } from '../../../engine/scene/scene.js';
import type { Frame, Label, Shapes } from '../../../engine/scene/scene.js';
import { setAttribute } from '../../../ui/dom.js';

const SVG = 'http://www.w3.org/2000/svg';
const ANCHORS = ['start', 'middle', 'end'];

export const createSvg = <K extends keyof SVGElementTagNameMap>(tag: K): SVGElementTagNameMap[K] =>
  document.createElementNS(SVG, tag);

/** Gives a parent one child of the right tag for each item, keeping those that it has, and lets `write` fill them in. */
function fill<I>(
  parent: Element,
  items: readonly I[],
  tag: string,
  write: (element: SVGElement, item: I) => void,
): void {
  if (parent.firstChild?.nodeName !== tag) parent.replaceChildren();
  let next = parent.firstChild;
  for (const item of items) {
    const element = next instanceof SVGElement ? next : parent.appendChild(document.createElementNS(SVG, tag));
    next = element.nextSibling;
    write(element, item);
  }
  while (next?.nextSibling) next.nextSibling.remove();
  next?.remove();
}

const writtenStyles = new WeakMap<Element, string>();

/** Writing a style that is as it was would still have all of a group's children styled again. */
function setStyles(group: SVGElement, styles: Record<string, string | number>): void {
  const text = Object.values(styles).join();
  if (writtenStyles.get(group) !== text) Object.assign(group.style, styles);
  writtenStyles.set(group, text);
}

function writeLabel(element: SVGElement, { x, y, lines, anchor, angle = 0 }: Label, frame: Frame): void {
  setAttribute(element, 'transform', `translate(${x} ${y})${angle ? ` rotate(${(angle * 180) / Math.PI})` : ''}`);
  setAttribute(element, 'text-anchor', ANCHORS[2 * anchor]);
  fill(element, [...lines.entries()], 'tspan', (line, [i, text]) => {
    setAttribute(line, 'x', 0);
    setAttribute(line, 'y', (i - (lines.length - 1) / 2) * frame.lineHeight);
    // The drawing runs left to right, so that anchors hold. Text that is written the other way gets its own direction.
    const written = /[\u0590-\u08ff]/.test(text) ? `\u2068${text}\u2069` : text;
    if (line.textContent !== written) line.textContent = written;
  });
}

function writeShape(element: SVGElement, batch: Shapes, i: number): void {
  if (batch.kind !== 'rects') setAttribute(element, 'd', outlineOf(batch, i));
  else ['x', 'y', 'width', 'height'].forEach((name, at) => setAttribute(element, name, batch.numbers[4 * i + at]));
  element.style.fill = batch.fills?.[i] ?? '';
}

/** Draws batches into a group, one element for each shape or label, so that `::part()` reaches them all. */
export function paintSvg(
  layer: SVGElement,
  batches: readonly Batch[],
  box: Box,
  frame: Frame,
  emphasis?: Emphasis,
): void {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  // A line along the edge keeps its whole width.
  const clip = `path("M${box.x} ${box.y - 1}H${right}V${bottom + 1}H${box.x}Z") view-box`;
  fill(layer, batches.filter(isPainted), 'g', (group, batch) => {
    const { part, series, points } = batch;
    setStyles(group, {
      fill: batch.fill ?? 'none',
      fillOpacity: batch.fillOpacity ?? '',
      stroke: batch.stroke ?? '',
      strokeWidth: batch.strokeWidth ?? '',
      strokeDasharray: batch.isDashed ? '5 4' : '',
      clipPath: batch.isClipped ? clip : '',
    });
    const partOf = (i: number) => {
      const state = series === undefined ? undefined : emphasis?.(series, points?.[i] ?? -1);
      return state ? `${part} ${state}` : part;
    };
    const indexes = Array.from({ length: batch.kind === 'texts' ? batch.labels.length : countOf(batch) }, (_, i) => i);
    fill(group, indexes, batch.kind === 'texts' ? 'text' : batch.kind === 'rects' ? 'rect' : 'path', (element, i) => {
      setAttribute(element, 'part', partOf(i));
      if (batch.kind === 'texts') writeLabel(element, batch.labels[i], frame);
      else writeShape(element, batch, i);
    });
  });
}
