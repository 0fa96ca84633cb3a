import { BACKGROUND } from '../../../engine/scene/inks.js';
import { countOf, isPainted, type Emphasis, type Scene } from '../../../engine/scene/scene.js';
import { runSliced } from '../../../engine/tasks/task.js';
import { selfAndAncestors } from '../../../ui/ancestors.js';
import type { ChartCore } from '../chart-core.js';
import { colorsIn, paintCanvas } from '../paint/canvas-painter.js';
import { probeColors } from '../paint/color-probes.js';
import { createSvg, paintSvg } from '../paint/svg-painter.js';
import type { ChartImageOptions } from './options.js';
import { PageReader } from './page-reader.js';
import { boxOutline, type Item, type Picture } from './picture.js';
import { writePng } from './png-writer.js';
import { StylesReader } from './styles-reader.js';
import { writeSvg } from './svg-writer.js';

/** More marks than this go into an SVG as pixels, as the file would be too slow to open. */
const MAX_VECTORS = 5000;
/** What every browser can make. */
const MAX_SIDE = 16_384;
const MAX_PIXELS = 64e6;

interface Exported<T, S extends Scene> extends HTMLElement {
  readonly core: ChartCore<T, S>;
  readonly updateComplete: Promise<unknown>;
}

function settle({ scale = devicePixelRatio, padding = 0, background }: ChartImageOptions) {
  if (!(Number.isFinite(scale) && scale > 0)) throw new RangeError(`scale must be a number above 0, not ${scale}.`);
  if (!(Number.isFinite(padding) && padding >= 0))
    throw new RangeError(`padding must be a number of pixels, not ${padding}.`);
  if (background !== undefined && !CSS.supports('color', background))
    throw new TypeError(`background must be a CSS colour, not "${background}".`);
  return { scale, padding, background };
}

function checkSize(width: number, height: number): void {
  if (Math.max(width, height) <= MAX_SIDE && width * height <= MAX_PIXELS) return;
  const size = `${Math.round(width)} × ${Math.round(height)}`;
  throw new RangeError(
    `An image of ${size} pixels is over the limit of 16,384 a side and 64 million in all. Use a smaller scale.`,
  );
}

function resolverIn(parent: Element, colors: Iterable<string>): (color: string) => string {
  const probes = parent.appendChild(document.createElement('div'));
  const resolve = probeColors(probes, colors);
  probes.remove();
  return resolve;
}

/** The chart's own background and those of its ancestors, from the one that nothing shows through. */
function backgroundsOf(host: Element, styles: StylesReader, last: string): string[] {
  const colors = [...selfAndAncestors(host)].map((element) => getComputedStyle(element).backgroundColor);
  const opaque = colors.findIndex((color) => styles.ink(color)?.opacity === 1);
  return (opaque < 0 ? [...colors, last] : colors.slice(0, opaque + 1)).reverse();
}

/** Lets a legend that scrolls show all its entries, with the plot kept at its size. Gives the way back. */
function unfoldLegend(plot: HTMLElement | null): () => void {
  const body = plot?.parentElement;
  const legend = body?.querySelector<HTMLElement>('.legend');
  if (!plot || !body || !legend || legend.scrollHeight <= legend.clientHeight + 1) return () => undefined;
  const { scrollTop } = legend;
  const { width, height } = getComputedStyle(plot);
  Object.assign(plot.style, { flex: 'none', width, height });
  Object.assign(body.style, { flex: 'none', height: 'auto' });
  legend.style.maxHeight = 'none';
  return () => {
    for (const element of [plot, body, legend]) element.removeAttribute('style');
    legend.scrollTop = scrollTop;
  };
}

async function pictureOf<T, S extends Scene>(
  host: Exported<T, S>,
  options: ChartImageOptions,
  isSvg: boolean,
): Promise<Picture> {
  const { scale, padding, background } = settle(options);
  const { core } = host;
  const { element } = core.surface;
  const noSize = new Error('The chart has no size, so there is no image of it. Put it in the page, and show it first.');
  if (!host.isConnected) throw noSize;
  await host.updateComplete;
  if (core.error) throw core.error;
  if (!element.clientWidth || !element.clientHeight) throw noSize;
  if (!isSvg) checkSize((host.offsetWidth + 2 * padding) * scale, (host.offsetHeight + 2 * padding) * scale);

  const { plot, surface } = core;
  const frame = core.frame && { ...core.frame, ratio: scale };
  // Laid out again, as a dense line keeps as many points as there are pixels.
  const dense = surface.canvas && frame && plot?.layOut(frame);
  const states = core.features.flatMap((feature) => feature.emphasis?.() ?? []);
  const emphasis: Emphasis | undefined = states.length
    ? (series, point) => states.map((stateOf) => stateOf(series, point)).find(Boolean)
    : undefined;
  const resolve = resolverIn(element, [BACKGROUND, background ?? BACKGROUND, ...colorsIn(dense?.marks ?? [])]);
  const count = dense?.marks.filter(isPainted).reduce((sum, batch) => sum + countOf(batch), 0) ?? 0;
  const pixels = dense && (!isSvg || count > MAX_VECTORS) ? document.createElement('canvas') : undefined;
  if (pixels && frame) checkSize(frame.width * scale, frame.height * scale);

  // The page is read in one go, so that no change of data comes between its parts.
  const styles = new StylesReader();
  const vectors = createSvg('svg');
  if (dense && !pixels) {
    paintSvg(vectors, dense.marks, dense.box, frame, emphasis);
    surface.canvas?.after(vectors);
  }
  const foldLegend = unfoldLegend(element.parentElement);
  let page: PageReader;
  let boxes;
  try {
    page = new PageReader(host, styles, padding, pixels);
    boxes = [host, element.closest('.body') ?? host].map((each) => page.place(each.getBoundingClientRect()));
  } finally {
    foldLegend();
    vectors.remove();
  }
  const width = Math.round(boxes[0].width + 2 * padding);
  const height = Math.round(Math.max(...boxes.map((box) => box.y + box.height)) + padding);
  const outline = boxOutline({ x: 0, y: 0, width, height });
  const colors = background ? [resolve(background)] : backgroundsOf(host, styles, resolve(BACKGROUND));
  const back = colors.flatMap((color): Item[] => {
    const fill = styles.ink(color);
    return fill ? [{ kind: 'shape', outline, fill, matrix: new DOMMatrix() }] : [];
  });
  const title = element.parentElement?.ariaLabel ?? '';
  if (dense && pixels) await runSliced(paintCanvas(pixels, dense, frame, resolve, emphasis));
  return { width, height, title, items: [...back, ...page.items] };
}

export async function toSvg<T, S extends Scene>(host: Exported<T, S>, options: ChartImageOptions): Promise<string> {
  return writeSvg(await pictureOf(host, options, true));
}

export async function toPng<T, S extends Scene>(host: Exported<T, S>, options: ChartImageOptions): Promise<Blob> {
  return writePng(await pictureOf(host, options, false), settle(options).scale);
}
