import { MUTED_TEXT, TEXT } from '../../scene/inks.js';
import { snap, type Frame, type Label } from '../../scene/scene.js';
import { fitText, widthOf } from '../../scene/text.js';
import type { Slice, SliceDrawing } from './slice.js';

const GAP = 12;
const MAX_ASPECT = 1.5;

/** Each stage is as wide at its top as its value, and narrows to the next. Names stand on one side, and labels on the other. */
export function drawFunnel(slices: readonly Slice[], frame: Frame): SliceDrawing {
  const { width, height, lineHeight, isRtl } = frame;
  const pitch = height / slices.length;
  const maxLines = Math.max(1, Math.min(3, Math.floor(pitch / lineHeight)));
  const names = slices.map(({ name }) => fitText(name, width * 0.28, maxLines, frame));
  const texts = slices.map(({ label = '' }) => fitText(label, width * 0.22, maxLines, frame));
  const [before, after] = (isRtl ? [texts, names] : [names, texts]).map((all) => widthOf(all.flat(), frame) + GAP);
  const widest = Math.max(1, Math.min(MAX_ASPECT * height, width - before - after));
  const centre = (width + before - after) / 2;
  const halfAt = (i: number) => Math.max(0.5, (widest * (slices[i] ?? slices[i - 1]).size) / 2);
  const paths = slices.map((_, i) => {
    const [top, bottom] = [snap(i * pitch, frame), snap((i + 1) * pitch, frame) - (pitch > 8 ? 2 : 0)];
    return [
      centre - halfAt(i),
      top,
      centre + halfAt(i),
      top,
      centre + halfAt(i + 1),
      bottom,
      centre - halfAt(i + 1),
      bottom,
    ];
  });
  const stride = Math.ceil(lineHeight / pitch);
  const column = (all: string[][], isLeft: boolean) =>
    all.flatMap((lines, i): Label | [] => {
      const [x, y] = [centre + (isLeft ? -1 : 1) * (widest / 2 + GAP), (i + 0.5) * pitch];
      return i % stride || Math.min(y, height - y) < lineHeight / 2 ? [] : { x, y, lines, anchor: isLeft ? 1 : 0 };
    });
  return {
    marks: {
      kind: 'paths',
      part: 'mark stage',
      paths,
      points: slices.map((_, i) => i),
      fills: slices.map(({ color }) => color),
    },
    front: [
      { kind: 'texts', part: 'axis-label x', labels: column(names, !isRtl), fill: MUTED_TEXT },
      { kind: 'texts', part: 'data-label', labels: column(texts, isRtl), fill: TEXT },
    ],
  };
}
