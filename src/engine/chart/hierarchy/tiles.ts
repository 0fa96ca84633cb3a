import { hierarchy, treemap, treemapSquarify } from 'd3-hierarchy';
import { BACKGROUND } from '../../scene/inks.js';
import { snap, type Box, type Frame, type Label, type Rects } from '../../scene/scene.js';
import { piecesOf, type Piece } from './branches.js';
import { addShape, createLayer, fitStart, fitWhole, LabelSheet } from './drawing.js';
import type { Drawing, HierarchyScene, Layer, Room } from './drawing.js';

/** In pixels: the least area that gets a tile of its own, a parent's frame, and the space beside a label. */
const MIN_AREA = 36;
const BORDER = 2;
const PADDING = 4;
/** How much of its colour each parent lays over what is behind it. */
const WASH = 0.2;
const MAX_DEPTH = 32;

interface Share {
  readonly piece?: Piece;
  readonly size: number;
  readonly children?: Share[];
}

/** Divides a box among pieces. What they leave of `whole`, which is a parent's own value, stays empty. */
function squarify(pieces: readonly Piece[], whole: number, { x, y, width, height }: Box, gap: number, frame: Frame) {
  const shares = pieces.map((piece): Share => ({ piece, size: (piece.to - piece.from) / whole }));
  const own = 1 - (pieces.at(-1)?.to ?? 0) / whole;
  const root = hierarchy<Share>({ size: 0, children: own > 1e-9 ? [...shares, { size: own }] : shares }).sum(
    ({ size }) => size,
  );
  // Each tile leaves a gap after itself, so the last is given room for one.
  const { children = [] } = treemap<Share>()
    .tile(treemapSquarify.ratio(1.3))
    .size([width + gap, height + gap])(root);
  return children.flatMap(({ data: { piece }, x0, y0, x1, y1 }) => {
    const [left, top, right, bottom] = [x + x0, y + y0, x + x1, y + y1].map((edge) => snap(edge, frame));
    const box = { x: left, y: top, width: right - left - gap, height: bottom - top - gap };
    return piece && box.width > 0 && box.height > 0 ? { node: piece.node, box } : [];
  });
}

/** A label in the top corner of a box, at the side where text starts. */
function labelIn({ x, y, width, height }: Box, textOf: () => readonly string[], frame: Frame): Label | undefined {
  const { lineHeight, isRtl } = frame;
  if (height < lineHeight || width < lineHeight + PADDING) return undefined;
  const room: Room = (count) => (count * lineHeight + (count > 1 ? PADDING : 0) <= height ? width - 2 * PADDING : 0);
  const text = textOf();
  const lines = fitWhole(text, room, frame) ?? fitStart(text, room, frame);
  if (!lines) return undefined;
  const middle = y + Math.min(height / 2, PADDING - 1 + (lines.length * lineHeight) / 2);
  return { x: isRtl ? frame.width - x - PADDING : x + PADDING, y: middle, lines, anchor: isRtl ? 1 : 0 };
}

/** Tiles within tiles. A parent has a header where there is room for one, and is one tile where there is none for its children. */
export function drawTiles(drawing: Drawing, frame: Frame): HierarchyScene {
  const { branches, root } = drawing;
  const depth = Math.min(branches.heightOf(root), drawing.maxDepth, MAX_DEPTH);
  const frames: Layer[] = Array.from({ length: depth }, createLayer);
  const [tiles, rest, looseRest] = [createLayer(), createLayer(), createLayer()];
  const [labels, headers] = [new LabelSheet(), new LabelSheet()];
  const headerHeight = frame.lineHeight + 2 * BORDER + 2;

  function drawChildren(parent: number, level: number, room: Box, inherited: string): void {
    const whole = branches.sizeOf(parent);
    const pieces = piecesOf(branches, parent, whole * (MIN_AREA / (room.width * room.height)));
    const gap = level + 1 < depth && branches.heightOf(parent) > 1 ? BORDER + (level ? 0 : 1) : 1;
    for (const { node, box } of squarify(pieces, whole, room, gap, frame)) {
      const { x, y, width, height } = box;
      const numbers = [frame.isRtl ? frame.width - x - width : x, y, width, height];
      if (node === undefined) {
        addShape(level ? rest : looseRest, parent, inherited, numbers);
        continue;
      }
      const color = drawing.colorOf(node, inherited);
      const isOpen = level + 1 < depth && branches.heightOf(node) > 0 && Math.min(width, height) > 6 * BORDER;
      addShape(isOpen ? frames[level] : tiles, node, color, numbers);
      if (!isOpen) {
        const label = labelIn(box, () => drawing.labelOf(node), frame);
        if (label) labels.add(node, label, color);
        continue;
      }
      const strip = { ...box, height: headerHeight };
      const titles = () => [drawing.labelOf(node).join('  '), ...drawing.labelOf(node).slice(0, 1)];
      const [full, short] =
        height > 2 * headerHeight ? titles().map((text) => labelIn(strip, () => [text], frame)) : [];
      const header = full && !full.lines[0].endsWith('…') ? full : short;
      if (header)
        headers.add(
          node,
          header,
          `color-mix(in srgb, ${color} ${100 - 100 * (1 - WASH) ** (level + 1)}%, ${BACKGROUND})`,
        );
      const top = header ? headerHeight : BORDER;
      drawChildren(
        node,
        level + 1,
        { x: x + BORDER, y: y + top, width: width - 2 * BORDER, height: height - top - BORDER },
        color,
      );
    }
  }
  const box = { x: 0, y: 0, width: frame.width, height: frame.height };
  if (branches.sizeOf(root)) drawChildren(root, 0, box, drawing.rootColor);

  const marks: Rects[] = [
    ...frames.map((layer): Rects => ({ ...layer, kind: 'rects', part: 'mark branch', series: 0, fillOpacity: WASH })),
    { ...tiles, kind: 'rects', part: 'mark tile', series: 0 },
    // A run of small tiles stands for their parent, unless that is the whole picture.
    { ...rest, kind: 'rects', part: 'mark rest', series: 0, fillOpacity: 0.5 },
    { ...looseRest, kind: 'rects', part: 'mark rest', fillOpacity: 0.5 },
  ];
  return {
    box,
    back: [],
    marks,
    front: [...headers.batches('data-label branch-label'), ...labels.batches('data-label')],
    depth,
  };
}
