const THEME = Array.from({ length: 8 }, (_, i) => `var(--_color-${i + 1})`);
const MAX_REMEMBERED = 2000;

/** Past its end a palette starts again, by turns lighter and darker. */
function colorAt(colors: readonly string[], slot: number): string {
  const round = Math.floor(slot / colors.length);
  const color = colors[slot % colors.length];
  return round
    ? `color-mix(in oklab, ${color} ${62 + ((((round - 1) >> 1) * 13) % 26)}%, ${round % 2 ? '#fff' : '#000'})`
    : color;
}

/** Hands out colours, so that a series or a slice keeps its own while others come and go. */
export class Palette {
  readonly #slots = new Map<string, number>();

  colorsOf(ids: readonly string[], given: readonly string[]): string[] {
    const slots = this.#slots;
    if (slots.size > MAX_REMEMBERED) slots.clear();
    const taken = new Set<number | undefined>([undefined]);
    const newcomers = ids.filter((id) => taken.has(slots.get(id)) || !taken.add(slots.get(id)));
    let free = 0;
    for (const id of newcomers) {
      while (taken.has(free)) free++;
      slots.set(id, free++);
    }
    return ids.map((id) => colorAt(given.length ? given : THEME, slots.get(id) ?? 0));
  }
}

/** Reads a list of colours that commas or spaces separate. */
export function splitColors(text: string | null): string[] | undefined {
  let depth = 0;
  const marked = text?.replace(/[(),\s]/g, (sign) => {
    depth += sign === '(' ? 1 : sign === ')' ? -1 : 0;
    return depth || sign === ')' ? sign : ';';
  });
  return marked?.split(';').filter(Boolean);
}
