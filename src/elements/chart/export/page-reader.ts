import type { Box } from '../../../engine/scene/scene.js';
import { scaleOf } from '../../../ui/dom.js';
import { boxOutline, type Item, type Shape, type Words } from './picture.js';
import { fontOf, type StylesReader } from './styles-reader.js';

/** What serves the user of the moment, and is no part of the picture. */
const LEFT_OUT = '.unseen, .highlights, .zoom-reset, .probes, [popover]';

function childrenOf(element: Element): Iterable<Node> {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : (element.shadowRoot ?? element).childNodes;
}

function outlineOf(element: SVGElement): string | null {
  if (!(element instanceof SVGRectElement)) return element.getAttribute('d');
  const [x, y, width, height] = [element.x, element.y, element.width, element.height].map(
    ({ baseVal }) => baseVal.value,
  );
  return boxOutline({ x, y, width, height });
}

/** Reads a chart as the page shows it, so that the page's styles for its parts hold in the image too. */
export class PageReader {
  readonly items: Item[] = [];
  readonly #styles: StylesReader;
  readonly #origin: DOMRect;
  readonly #scale: number;
  readonly #padding: number;
  readonly #pixels?: HTMLCanvasElement;

  /** `pixels` takes the place of the chart's own canvas. */
  constructor(host: HTMLElement, styles: StylesReader, padding: number, pixels?: HTMLCanvasElement) {
    this.#styles = styles;
    this.#origin = host.getBoundingClientRect();
    this.#scale = scaleOf(host);
    this.#padding = padding;
    this.#pixels = pixels;
    for (const child of childrenOf(host)) if (child instanceof Element) this.#read(child, 1);
  }

  /** A box of the window, in the picture. */
  place({ x, y, width, height }: Box): Box {
    const scale = this.#scale;
    const [left, top] = [x - this.#origin.x, y - this.#origin.y].map((length) => length / scale + this.#padding);
    return { x: left, y: top, width: width / scale, height: height / scale };
  }

  #read(element: Element, inherited: number, clip?: string): void {
    const style = getComputedStyle(element);
    if (style.display === 'none' || style.visibility !== 'visible' || element.matches(LEFT_OUT)) return;
    const opacity = inherited * Number(style.opacity);
    if (element instanceof SVGTextElement) return this.#readLabel(element, style, opacity);
    if (element instanceof SVGGeometryElement) {
      const outline = outlineOf(element);
      if (outline) this.items.push({ kind: 'shape', outline, clip, ...this.#paintOf(element, style, opacity) });
      return;
    }
    if (element instanceof HTMLCanvasElement && element.parentElement?.matches('.drawing')) {
      const canvas = this.#pixels;
      if (canvas)
        this.items.push({ kind: 'pixels', canvas, ...this.place(element.parentElement.getBoundingClientRect()) });
      return;
    }
    if (element instanceof HTMLElement && !element.matches('button')) this.#readBackground(element, style, opacity);
    const ownClip = /^path\("(.*)"\)/.exec(style.clipPath)?.[1];
    for (const child of childrenOf(element)) {
      if (child instanceof Element) this.#read(child, opacity, ownClip ?? clip);
      else if (child instanceof Text && element instanceof HTMLElement) this.#readText(child, element, style, opacity);
    }
  }

  #readBackground(element: HTMLElement, style: CSSStyleDeclaration, opacity: number): void {
    const fill = this.#styles.ink(style.backgroundColor, opacity);
    // A round box is only ever tinted by the pointer.
    if (!fill || style.borderRadius.includes('%')) return;
    const outline = boxOutline(this.place(element.getBoundingClientRect()));
    this.items.push({ kind: 'shape', outline, fill, matrix: new DOMMatrix() });
  }

  #paintOf(element: SVGGraphicsElement, style: CSSStyleDeclaration, opacity: number): Omit<Shape, 'kind' | 'outline'> {
    const { x, y } = this.place((element.ownerSVGElement ?? element).getBoundingClientRect());
    const edge = this.#styles.ink(style.stroke, opacity * Number(style.strokeOpacity));
    const width = parseFloat(style.strokeWidth);
    return {
      matrix: new DOMMatrix().translate(x, y).multiply(element.getCTM() ?? undefined),
      fill: this.#styles.ink(style.fill, opacity * Number(style.fillOpacity)),
      stroke:
        edge && width
          ? { ...edge, width, dashes: style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? [] }
          : undefined,
    };
  }

  #readLabel(label: SVGTextElement, style: CSSStyleDeclaration, opacity: number): void {
    const font = fontOf(style);
    const paint = this.#paintOf(label, style, opacity);
    const anchor = (['middle', 'end'] as const).find((name) => name === style.textAnchor) ?? 'start';
    for (const line of label.children) {
      const matrix = paint.matrix.translate(0, Number(line.getAttribute('y')) + this.#styles.baselineOf(font));
      if (line.textContent) this.items.push({ kind: 'words', text: line.textContent, font, anchor, ...paint, matrix });
    }
  }

  /** The lines that the browser broke a text into. */
  #linesOf(node: Text): { text: string; box: Box }[] {
    const range = new Range();
    const lines: { start: number; end: number; top: number }[] = [];
    for (const { index, 0: letter } of node.data.matchAll(/\S/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + letter.length);
      const { top, height } = range.getBoundingClientRect();
      const last = lines.at(-1);
      if (last && top < last.top + height / 2) last.end = range.endOffset;
      else if (height) lines.push({ start: index, end: range.endOffset, top });
    }
    return lines.map(({ start, end }) => {
      range.setStart(node, start);
      range.setEnd(node, end);
      return { text: range.toString().replace(/[ \t\n\r]+/g, ' '), box: this.place(range.getBoundingClientRect()) };
    });
  }

  #readText(node: Text, parent: HTMLElement, style: CSSStyleDeclaration, opacity: number): void {
    const font = fontOf(style);
    const isRtl = style.direction === 'rtl';
    const isCut = style.textOverflow === 'ellipsis' && parent.scrollWidth > parent.clientWidth;
    const anchor = style.textAlign === 'center' && !isCut ? 'middle' : isRtl ? 'end' : 'start';
    for (const { text, box } of this.#linesOf(node)) {
      const letters = [...text];
      while (isCut && letters.length && this.#styles.measure(`${letters.join('')}…`, font).width > parent.clientWidth)
        letters.pop();
      const shown = isCut ? `${letters.join('')}…` : text;
      const x = box.x + box.width * { start: 0, middle: 0.5, end: 1 }[anchor];
      const words: Words = {
        kind: 'words',
        text: isRtl ? `\u2067${shown}\u2069` : shown,
        font,
        anchor,
        matrix: new DOMMatrix().translate(x, box.y + box.height / 2 + this.#styles.baselineOf(font)),
        fill: this.#styles.ink(style.color, opacity),
        isStruck: parent.closest('.legend [aria-pressed=false]') !== null,
      };
      this.items.push(words);
    }
  }
}
