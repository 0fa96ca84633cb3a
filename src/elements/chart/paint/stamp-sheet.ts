import { symbolOutline } from '../../../engine/scene/outline.js';
import {
  countOf,
  sizeAt,
  type MarkState,
  type Numbers,
  type Shapes,
  type Symbols,
} from '../../../engine/scene/scene.js';
import { inChunks } from '../../../engine/tasks/chunks.js';
import type { Task } from '../../../engine/tasks/task.js';

/** The opacity of a mark that is not among the chosen. */
export const DIMMED = 0.25;

/** The pixels that a symbol covers, as distances in the sheet from its top left corner, and how much of each. */
interface Stamp {
  readonly side: number;
  readonly offsets: Int32Array;
  readonly alphas: Uint8Array;
  /** Red, green and blue, as they lie in a pixel's lower three bytes. */
  readonly rgb: number;
}

export const canStamp = (batch: Shapes): batch is Symbols & { fill: string } =>
  batch.kind === 'symbols' &&
  !!batch.fill &&
  !batch.stroke &&
  typeof batch.size === 'number' &&
  batch.size > 0 &&
  batch.size < 17;

function scratch(width: number, height: number): CanvasRenderingContext2D | null {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  });
}

/** `share` of 256 parts of one colour, and the rest of another. */
const mix = (over: number, under: number, share: number): number =>
  ((((over & 0xff00ff) * share + (under & 0xff00ff) * (256 - share)) >>> 8) & 0xff00ff) |
  ((((over & 0xff00) * share + (under & 0xff00) * (256 - share)) >>> 8) & 0xff00);

/** Pixels that small symbols are copied into, which is many times quicker than having a canvas draw each. */
export class StampSheet {
  readonly #image: ImageData;
  readonly #pixels: Int32Array;
  readonly #ratio: number;
  /** The rows of pixels that hold anything. */
  #top = Infinity;
  #bottom = 0;

  constructor(width: number, height: number, ratio: number) {
    this.#image = new ImageData(width, height);
    this.#pixels = new Int32Array(this.#image.data.buffer);
    this.#ratio = ratio;
  }

  *stamp(
    batch: Symbols & { fill: string },
    resolve: (color: string) => string,
    stateOf?: (i: number) => MarkState | undefined,
  ): Task<void> {
    const { numbers, fillOpacity = 1 } = batch;
    const full = this.#cut(batch, resolve(batch.fill), fillOpacity);
    // Faint marks pile up, so they start out fainter than those that stand alone.
    const faint = stateOf && this.#cut(batch, resolve(batch.fill), (fillOpacity * DIMMED) / 3);
    const pressEach = (from: number, to: number) => {
      for (let i = from; i < to; i++) this.#press(faint && stateOf(i) === 'dimmed' ? faint : full, numbers, i, i + 1);
    };
    yield* inChunks(0, countOf(batch), faint ? pressEach : (from, to) => this.#press(full, numbers, from, to), 1024);
  }

  drawOn(context: CanvasRenderingContext2D, isBlank: boolean): void {
    const target = isBlank ? context : scratch(this.#image.width, this.#image.height);
    if (this.#bottom)
      target?.putImageData(this.#image, 0, 0, 0, this.#top, this.#image.width, this.#bottom - this.#top);
    if (target && !isBlank) context.drawImage(target.canvas, 0, 0);
  }

  #cut(batch: Symbols, color: string, opacity: number): Stamp {
    const size = sizeAt(batch, 0) * this.#ratio;
    const side = Math.ceil(size) + (batch.symbol === 'circle' ? 0 : 2 * Math.ceil(size / 8));
    const context = scratch(side, side);
    if (context) context.fillStyle = color;
    context?.fill(new Path2D(symbolOutline(batch.symbol, side / 2, side / 2, size)));
    const pixels = new Int32Array(context?.getImageData(0, 0, side, side).data.buffer ?? new ArrayBuffer(0));
    const alphaAt = (at: number) => Math.round((pixels[at] >>> 24) * opacity);
    const covered = [...pixels.keys()].filter(alphaAt);
    return {
      side,
      offsets: Int32Array.from(covered, (at) => Math.floor(at / side) * this.#image.width + (at % side)),
      alphas: Uint8Array.from(covered, alphaAt),
      rgb: pixels[(side >> 1) * (side + 1)] & 0xffffff,
    };
  }

  #press({ side, offsets, alphas, rgb }: Stamp, numbers: Numbers, from: number, to: number): void {
    const { width, height } = this.#image;
    const pixels = this.#pixels;
    const ratio = this.#ratio;
    const shift = 0.5 - side / 2;
    for (let i = from; i < to; i++) {
      const left = Math.max(0, Math.min(width - side, (numbers[2 * i] * ratio + shift) | 0));
      const top = Math.max(0, Math.min(height - side, (numbers[2 * i + 1] * ratio + shift) | 0));
      const corner = top * width + left;
      if (top < this.#top) this.#top = top;
      if (top + side > this.#bottom) this.#bottom = top + side;
      for (let k = 0; k < offsets.length; k++) {
        const under = pixels[corner + offsets[k]];
        const before = under >>> 24;
        const alpha = before + (((255 - before) * alphas[k] + 255) >> 8);
        const isSame = !before || (under & 0xffffff) === rgb;
        pixels[corner + offsets[k]] = (alpha << 24) | (isSame ? rgb : mix(rgb, under, ((alphas[k] << 8) / alpha) | 0));
      }
    }
  }
}
