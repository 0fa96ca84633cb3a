/** A width in pixels, a share of the room that is left, or neither: as wide as the content. */
export interface WidthRule {
  readonly pixels?: number;
  readonly stars?: number;
}

/** Undefined where the width cannot be read. */
export function parseWidth(width: number | string | null | undefined): WidthRule | undefined {
  const text = String(width ?? '').trim();
  if (text === '' || text === 'auto') return {};
  const [, amount, unit] = /^(\d*\.?\d+)?(\*|px)?$/.exec(text) ?? [];
  if (unit === '*') return { stars: Number(amount ?? 1) };
  return amount ? { pixels: Number(amount) } : undefined;
}

export interface StarColumn {
  readonly stars: number;
  readonly minWidth: number;
  readonly maxWidth: number;
  width: number;
}

/** Shares `room` out in whole pixels. A column that meets a limit keeps to it, and the rest share what remains. */
export function shareWidth(columns: readonly StarColumn[], room: number): void {
  let stars = columns.reduce((sum, column) => sum + column.stars, 0);
  const perStar = room / (stars || 1);
  const excess = (column: StarColumn): number => {
    const share = column.stars * perStar;
    return Math.max(column.minWidth, Math.min(column.maxWidth, share)) - share;
  };
  // As in flexbox, only the limits on the side that outweighs the other are sure to bind.
  const side = Math.sign(columns.reduce((sum, column) => sum + excess(column), 0));
  const bound = new Set(columns.filter((column) => excess(column) && (!side || Math.sign(excess(column)) === side)));
  for (const column of bound) room -= column.width = Math.round(column.stars * perStar + excess(column));
  if (bound.size) {
    return shareWidth(
      columns.filter((column) => !bound.has(column)),
      room,
    );
  }
  for (const column of columns) {
    room -= column.width = Math.round((room * column.stars) / stars);
    stars -= column.stars;
  }
}
