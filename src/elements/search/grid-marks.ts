import { markStyles, writeHighlighted } from '../../ui/list/highlight.js';
import type { CellDraft, Cleanup, Grid, GridExtension } from '../grid/index.js';

/** The folded words to mark in a text of a field. */
export type Speller = (binding: string | undefined, text: string) => readonly string[];

interface Marking {
  readonly spellers: Set<Speller>;
  remove?(): void;
}

/** Several searches may filter one view, and a cell's text is marked once for all. */
const markings = new WeakMap<Element, Marking>();

const isGrid = (element: Element): element is Grid => 'addExtension' in element;

/** The first finds a cell's text before others wrap it, as a tree does. The second marks it once they have had their say. */
function markers(spellers: ReadonlySet<Speller>): GridExtension<unknown>[] {
  let text: Text | undefined;
  const paintsCell: GridExtension<unknown>['paintsCell'] = (row, col) => row.kind === 'data' && !!col;

  function mark(cell: CellDraft<unknown>): Cleanup | undefined {
    const node = text;
    if (!node) return undefined;
    const words = [...spellers].flatMap((spell) => spell(cell.col?.binding, cell.text));
    const marked = document.createElement('span');
    writeHighlighted(marked, cell.text, words);
    if (!marked.firstElementChild) return undefined;
    if (cell.content.includes(node)) cell.content = cell.content.map((each) => (each === node ? marked : each));
    else if (cell.content.some((each) => each.contains(node))) {
      node.replaceWith(marked);
      return () => marked.replaceWith(node);
    }
    return undefined;
  }

  return [
    {
      order: -1000,
      paintsCell,
      paintCell: ({ content: [first] }) => void (text = first instanceof Text ? first : undefined),
    },
    { order: 1000, styles: markStyles, paintsCell, paintCell: mark },
  ];
}

/** Has a grid mark what a search finds. Returns a function that ends it. */
export function markMatches(grid: Element, speller: Speller): () => void {
  const marking = markings.get(grid) ?? { spellers: new Set() };
  const { spellers } = marking;
  markings.set(grid, marking);

  function plugInAnew(): void {
    marking.remove?.();
    const removers = spellers.size && isGrid(grid) ? markers(spellers).map((each) => grid.addExtension(each)) : [];
    marking.remove = () => removers.forEach((remove) => remove());
  }

  spellers.add(speller);
  plugInAnew();
  return () => {
    spellers.delete(speller);
    plugInAnew();
  };
}
