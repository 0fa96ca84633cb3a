import { fontText, type Ink, type Item, type Picture } from './picture.js';
import { contextOf } from './styles-reader.js';

const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const;

function draw(context: CanvasRenderingContext2D, item: Item): void {
  if (item.kind === 'pixels') return context.drawImage(item.canvas, item.x, item.y, item.width, item.height);
  const { matrix, fill, stroke } = item;
  function paint(ink: Ink | undefined, action: () => void): void {
    if (!ink) return;
    context.fillStyle = context.strokeStyle = ink.color;
    context.globalAlpha = ink.opacity;
    action();
  }
  context.transform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
  context.lineWidth = stroke?.width ?? 1;
  context.setLineDash(stroke?.dashes ?? []);
  if (item.kind === 'shape') {
    const path = new Path2D(item.outline);
    if (item.clip) context.clip(new Path2D(item.clip));
    paint(fill, () => context.fill(path));
    paint(stroke, () => context.stroke(path));
    return;
  }
  const { text, font } = item;
  context.font = fontText(font);
  context.textAlign = ALIGNMENTS[item.anchor];
  paint(stroke, () => context.strokeText(text, 0, 0));
  paint(fill, () => context.fillText(text, 0, 0));
  if (!item.isStruck) return;
  const { actualBoundingBoxLeft: left, actualBoundingBoxRight: right } = context.measureText(text);
  paint(fill, () => context.fillRect(-left, -font.size / 3, left + right, 1));
}

/** Paints on a canvas directly. An SVG would have to be loaded as an image, which a strict policy refuses. */
export async function writePng({ width, height, items }: Picture, scale: number): Promise<Blob> {
  const context = contextOf(Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)));
  context.scale(scale, scale);
  context.lineJoin = 'round';
  context.direction = 'ltr';
  for (const item of items) {
    context.save();
    draw(context, item);
    context.restore();
  }
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve, 'image/png'));
  if (!blob) throw new Error('The browser could not make a PNG of this size. Try a smaller scale.');
  return blob;
}
