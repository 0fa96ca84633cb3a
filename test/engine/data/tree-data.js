import { CollectionView } from 'quadrille-ui/data';

export const world = () => [
  {
    id: 1,
    name: 'Europe',
    children: [
      {
        id: 2,
        name: 'France',
        language: 'French',
        children: [
          { id: 3, name: 'Paris', people: 2100 },
          { id: 4, name: 'Lyon', people: 520 },
        ],
      },
      { id: 5, name: 'Spain', language: 'Spanish', children: [{ id: 6, name: 'Madrid', people: 3300 }] },
    ],
  },
  {
    id: 7,
    name: 'Asia',
    children: [{ id: 8, name: 'Japan', language: 'Japanese', children: [{ id: 9, name: 'Tokyo', people: 14000 }] }],
  },
];

export const WORLD = 'Europe(France(Paris Lyon) Spain(Madrid)) Asia(Japan(Tokyo))';

export const flatten = (nodes, parentId = null) =>
  nodes.flatMap(({ children = [], ...rest }) => [{ ...rest, parentId }, ...flatten(children, rest.id)]);

/** The two ways to give a view the same tree. */
export const KINDS = {
  nested: (options, nodes = world()) =>
    new CollectionView(nodes, { key: 'id', childItemsPath: 'children', ...options }),
  flat: (options, nodes = world()) =>
    new CollectionView(flatten(nodes), { key: 'id', parentKey: 'parentId', ...options }),
};

/** The page as text, with each record's children in brackets. */
export function drawn(view, textOf = (item) => item.name) {
  const { items } = view;
  const { tree } = view.snapshot;
  const draw = (start, end) => {
    const parts = [];
    for (let index = start; index < end; index = tree.endAt(index)) {
      const inner = draw(index + 1, tree.endAt(index));
      parts.push(textOf(items[index], index) + (inner && `(${inner})`));
    }
    return parts.join(' ');
  };
  return draw(0, items.length);
}

export const named = (view, name) => view.items.find((item) => item.name === name);
export const indexOf = (view, name) => view.items.findIndex((item) => item.name === name);
export const names = (items) => items.map(({ name }) => name);
