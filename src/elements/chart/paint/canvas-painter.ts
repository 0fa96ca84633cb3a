import { TEXT } from '../../../engine/scene/inks.js';
import { outlineOf } from '../../../engine/scene/outline.js';
import { countOf, isPainted, sizeAt } from '../../../engine/scene/scene.js';
import type { Emphasis, Frame, MarkState, Scene, Shapes } from '../../../engine/scene/scene.js';
import { forEachIndex } from '../../../engine/tasks/chunks.js';
import type { Task } from '../../../engine/tasks/task.js';
import { canStamp, DIMMED, StampSheet } from './stamp-sheet.js';

/** Turns any CSS colour into one that a canvas knows. */
export type ColorResolver = (color: string) => string;

/** Every colour that painting these marks may ask for. */
export const colorsIn = (marks: readonly Shapes[]): Set<string> =>
  new Set([TEXT, ...marks.flatMap(({ fill = [], fills = [], stroke = [] }) => [fill, fills, stroke].flat())]);

function trace(batch: Shapes, i: number): Path2D {
  if (batch.kind === 'arcs' || (batch.kind === 'symbols' && batch.symbol !== 'circle'))
    return new Path2D(outlineOf(batch, i));
  const path = new Path2D();
  if (batch.kind === 'paths') {
    const corners = batch.paths[i];
    for (let at = 0; at < corners.length; at += 2) path.lineTo(corners[at], corners[at + 1]);
    if (batch.fill ?? batch.fills) path.closePath();
  } else {
    const { numbers } = batch;
    if (batch.kind === 'rects') path.rect(numbers[4 * i], numbers[4 * i + 1], numbers[4 * i + 2], numbers[4 * i + 3]);
    else path.arc(numbers[2 * i], numbers[2 * i + 1], sizeAt(batch, i) / 2, 0, 2 * Math.PI);
  }
  return path;
}

type StateOf = (i: number) => MarkState | undefined;

function drawShapes(
  context: CanvasRenderingContext2D,
  batch: Shapes,
  resolve: ColorResolver,
  stateOf?: StateOf,
): Task<void> {
  const { fill, fills, fillOpacity = 1, stroke, strokeWidth = 1 } = batch;
  context.setLineDash(batch.isDashed ? [5, 4] : []);
  // Round joins are slow, and too small to see on a hairline.
  context.lineJoin = strokeWidth > 1 ? 'round' : 'bevel';
  if (fill) context.fillStyle = resolve(fill);
  return forEachIndex(countOf(batch), (i) => {
    const path = trace(batch, i);
    const state = stateOf?.(i);
    const opacity = state === 'dimmed' ? DIMMED : 1;
    const isRinged = state === 'focused' && !!batch.points;
    const edge = isRinged ? TEXT : stroke;
    if (fills) context.fillStyle = resolve(fills[i]);
    context.globalAlpha = opacity * fillOpacity;
    if (fill ?? fills) context.fill(path);
    if (!edge) return;
    context.globalAlpha = opacity;
    context.strokeStyle = resolve(edge);
    context.lineWidth = isRinged ? 2 : strokeWidth;
    context.stroke(path);
  });
}

/** Draws the marks of a scene over the whole of a canvas. What it held stays until there is something to replace it. */
export function* paintCanvas(
  canvas: HTMLCanvasElement,
  { marks, box }: Scene,
  frame: Frame,
  resolve: ColorResolver,
  emphasis?: Emphasis,
): Task<void> {
  const context = canvas.getContext('2d');
  if (!context) return;
  const { ratio } = frame;
  const [width, height] = [frame.width, frame.height].map((length) => Math.ceil(length * ratio));
  let isBlank = false;
  let isStale = true;
  const begin = (): void => {
    isBlank = isStale;
    if (!isStale) return;
    isStale = false;
    if (canvas.width === width && canvas.height === height) return context.clearRect(0, 0, width, height);
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
  };
  const isCrowded = marks.reduce((sum, batch) => sum + (canStamp(batch) ? countOf(batch) : 0), 0) > 5000;
  let sheet: StampSheet | undefined;
  const flush = (): void => {
    begin();
    sheet?.drawOn(context, isBlank);
    sheet = undefined;
  };

  for (const batch of marks.filter(isPainted)) {
    const { series, points } = batch;
    const stateOf = emphasis && series !== undefined ? (i: number) => emphasis(series, points?.[i] ?? -1) : undefined;
    if (isCrowded && canStamp(batch)) {
      yield* (sheet ??= new StampSheet(width, height, ratio)).stamp(batch, resolve, stateOf);
      continue;
    }
    flush();
    context.save();
    try {
      context.scale(ratio, ratio);
      if (batch.isClipped) {
        context.beginPath();
        context.rect(box.x, box.y - 1, box.width, box.height + 2);
        context.clip();
      }
      yield* drawShapes(context, batch, resolve, stateOf);
    } finally {
      context.restore();
    }
  }
  flush();
}
