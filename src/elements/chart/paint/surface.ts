import { countOf, isPainted, type Emphasis, type Frame, type Scene } from '../../../engine/scene/scene.js';
import { createPart } from '../../../ui/dom.js';
import type { DenseMarks } from './dense-marks.js';
import { createSvg, paintSvg } from './svg-painter.js';

export type ChartRenderer = 'auto' | 'svg' | 'canvas';

/** More shapes than this are quicker on a canvas. A corner of a line counts as half a shape, unless the line is thinned. */
const MAX_SVG_SHAPES = 1500;
const MAX_MEASURED = 20_000;

let dense: typeof import('./dense-marks.js') | undefined;
let ruler: CanvasRenderingContext2D | null | undefined;

const isDense = ({ marks }: Scene): boolean =>
  marks
    .filter(isPainted)
    .reduce(
      (sum, batch) =>
        sum +
        (batch.kind === 'paths'
          ? batch.paths.reduce((n, { length }) => n + length / (batch.isThinned ? 2 : 4), 0)
          : countOf(batch)),
      0,
    ) > MAX_SVG_SHAPES;

/** Where a scene is drawn: SVG behind, the marks as SVG or on a canvas, and SVG in front. */
export class Surface {
  readonly element = createPart('drawing');
  /** A word that is never seen. Its size changes with the font. */
  readonly sample = document.createElement('span');
  readonly #back = createSvg('svg');
  readonly #marks = createSvg('g');
  readonly #front = createSvg('g');
  readonly #repaint: () => void;
  readonly #widths = new Map<string, number>();
  #font = '';
  #dense?: DenseMarks;

  constructor(repaint: () => void) {
    const top = createSvg('svg');
    top.append(this.#marks, this.#front);
    this.#repaint = repaint;
    this.sample.className = 'sample';
    this.element.ariaHidden = 'true';
    this.element.append(this.#back, top, this.sample);
  }

  /** The canvas, while the marks are on one. */
  get canvas(): HTMLCanvasElement | undefined {
    return this.#dense?.canvas;
  }

  /** The room that there is now. Undefined where there is none, as in a hidden tab. */
  measure(isRtl: boolean): Frame | undefined {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height) return undefined;
    const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(this.element);
    const font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    const widths = this.#widths;
    // A font that has just loaded has the name that it had before.
    const id = font + this.sample.clientWidth;
    if (id !== this.#font || widths.size > MAX_MEASURED) widths.clear();
    this.#font = id;
    function measure(text: string): number {
      // Figures are all as wide as a zero, which a canvas cannot be told.
      const key = text.replace(/\d/g, '0');
      let found = widths.get(key);
      if (found !== undefined) return found;
      ruler ??= document.createElement('canvas').getContext('2d');
      if (ruler) ruler.font = font;
      widths.set(key, (found = ruler?.measureText(key).width ?? 0));
      return found;
    }
    return {
      width,
      height,
      isRtl,
      measure,
      ratio: devicePixelRatio,
      lineHeight: Math.round(parseFloat(fontSize) * 1.3),
    };
  }

  /** SVG is drawn at once. A canvas may take several slices, and gives a promise. */
  paint(scene: Scene, frame: Frame, renderer: string, emphasis?: Emphasis): Promise<void> | undefined {
    const isOnCanvas = renderer === 'canvas' || (renderer !== 'svg' && isDense(scene));
    if (isOnCanvas && !dense) {
      return import('./dense-marks.js').then((module) => {
        dense = module;
        this.#repaint();
      });
    }
    if (!isOnCanvas) this.dropCanvas();
    // First, as it reads its colours from the page, which is quick while nothing has changed there.
    const painting =
      isOnCanvas && dense
        ? (this.#dense ??= new dense.DenseMarks(this.#back, this.#repaint)).paint(scene, frame, emphasis)
        : undefined;
    paintSvg(this.#back, scene.back, scene.box, frame);
    paintSvg(this.#marks, isOnCanvas ? [] : scene.marks, scene.box, frame, emphasis);
    paintSvg(this.#front, scene.front, scene.box, frame, emphasis);
    return painting;
  }

  clear(): void {
    for (const layer of [this.#back, this.#marks, this.#front]) layer.replaceChildren();
    this.dropCanvas();
  }

  dropCanvas(): void {
    this.#dense?.remove();
    this.#dense = undefined;
  }
}
