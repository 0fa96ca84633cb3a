import { html, nothing, render, type ReactiveController, type ReactiveElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { setStyle } from '../../ui/dom.js';
import { SizeWatcher } from '../../ui/size-watcher.js';
import { layOut, naturalDialSize, type Design, type Layout } from './layout.js';
import { isVertical } from './linear-shape.js';
import { drawMarks, type Showing } from './marks.js';
import type { Box, Shape, Size } from './shape.js';
import { ticksOf } from './ticks.js';

export interface Picture extends Showing {
  readonly design: Design;
  /** The same function for as long as it writes the same. */
  readonly writeTick: (value: number) => string;
  /** About how many digits wide the value's text is. */
  readonly valueLength: number;
}

/** The elements that the face needs in the stage. The probes turn the page's CSS into sizes that can be watched. */
export const faceParts = html`
  <div class="spacer"></div>
  <span class="probe thickness"></span>
  <span class="probe tick-label" part="tick-label"></span>
  <svg class="drawing" aria-hidden="true"></svg>
`;

const DIGIT_WIDTH = 0.6;
/** A readout lower than this has no room for a caption. */
const LEAST_CAPTIONED_HEIGHT = 36;

let ruler: CanvasRenderingContext2D | null | undefined;

/** Measures the stage and draws in it, after Lit has drawn all around it. A new value alone measures nothing. */
export class Face implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #sizes = new SizeWatcher(() => this.#resized());
  #picture?: Picture;
  #designKey = '';
  #layout?: Layout;
  #size = { width: 0, height: 0 };
  #drawings = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get shape(): Shape | undefined {
    return this.#layout?.shape;
  }

  /** How far along the scale a point on the screen lies, also under a scaled ancestor. */
  fractionAt({ clientX, clientY }: PointerEvent): number | undefined {
    const box = this.#find('.drawing')?.getBoundingClientRect();
    if (!box?.width || !box.height) return undefined;
    const { width, height } = this.#size;
    return this.shape?.fractionAt({
      x: ((clientX - box.left) * width) / box.width,
      y: ((clientY - box.top) * height) / box.height,
    });
  }

  draw(picture: Picture): void {
    const [stage, drawing] = [this.#find('.stage'), this.#find('.drawing')];
    if (!(stage instanceof HTMLElement && drawing instanceof SVGElement && this.#host.isConnected)) return;
    const { design } = picture;
    const key = JSON.stringify(design);
    if (key !== this.#designKey || picture.writeTick !== this.#picture?.writeTick) this.#layOut(stage, picture);
    this.#designKey = key;
    this.#picture = picture;
    const layout = this.#layout;
    // Marks that are made anew do not slide over from where they stood at another size.
    render(keyed(this.#drawings, layout ? drawMarks(layout, design, picture) : nothing), drawing);
    if (layout?.shape.dial) placeReadout(stage, layout.shape.dial.readout, picture.valueLength);
  }

  hostDisconnected(): void {
    this.#sizes.stop();
    this.#designKey = '';
  }

  #find(selector: string): Element | null {
    return this.#host.renderRoot.querySelector(selector);
  }

  #resized(): void {
    this.#designKey = '';
    if (this.#picture) this.draw(this.#picture);
  }

  #layOut(stage: HTMLElement, { design, writeTick }: Picture): void {
    if (design.type === 'radial') {
      const { width, height } = naturalDialSize(design);
      setStyle(stage, '--_width', Math.round(width));
      setStyle(stage, '--_height', Math.round(height));
    }
    const [thickness, label] = stage.querySelectorAll('.probe');
    const sizeOf = textMeasure(label);
    if (isVertical(design.direction)) {
      const values = design.hasLabels ? [design.min, design.max, ...ticksOf(design, design.step, Infinity)] : [];
      const widths = values.map((value) => sizeOf(writeTick(value)).width);
      setStyle(stage, '--_label-width', `${Math.ceil(Math.max(0, ...widths))}px`);
    }
    this.#sizes.watch([stage, thickness, label]);
    const metrics = { width: stage.clientWidth, height: stage.clientHeight, thickness: thickness.clientWidth, sizeOf };
    const before = this.shape?.path(0, 1);
    this.#size = metrics;
    this.#layout = metrics.width && metrics.height ? layOut(design, metrics, writeTick) : undefined;
    if (this.shape?.path(0, 1) !== before) this.#drawings++;
  }
}

function textMeasure(label: Element): (text: string) => Size {
  const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing } = getComputedStyle(label);
  const context = (ruler ??= document.createElement('canvas').getContext('2d'));
  if (context) context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  const height = label.clientHeight;
  const spacing = parseFloat(letterSpacing) || 0;
  // A canvas has no tabular figures, in which each digit is as wide as a zero.
  const widthOf = (text: string): number =>
    context?.measureText(text.replace(/\d/g, '0')).width ?? text.length * height * DIGIT_WIDTH;
  return (text) => ({ width: widthOf(text) + spacing * text.length + 1, height });
}

function placeReadout(stage: HTMLElement, { x, y, width, height }: Box, valueLength: number): void {
  const hasCaption = height >= LEAST_CAPTIONED_HEIGHT;
  const font = Math.min(height * (hasCaption ? 0.58 : 0.8), width / (valueLength * DIGIT_WIDTH + 0.3));
  const pixels = { x, y, 'box-width': width, 'box-height': height, font };
  for (const [name, size] of Object.entries(pixels)) setStyle(stage, `--_${name}`, `${size.toFixed(1)}px`);
  setStyle(stage, '--_caption', hasCaption ? '' : 'none');
}
