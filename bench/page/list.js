import { makeRows } from './data.js';
import { timed } from './timing.js';

const HEIGHT = 600, TOP = 5;
const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ø', 'o').replaceAll('ł', 'l');
const matches = (item, text) => fold(item.name).includes(text);

/** Every record has ten children, until there are no more. */
function makeTree(items) {
  const nodes = items.map(({ id, name }) => ({ id, name }));
  nodes.slice(10).forEach((node, index) => (nodes[Math.floor(index / 10)].children ??= []).push(node));
  return nodes.slice(0, 10);
}

/** The rows of an open tree. Under a filter, a match shows with its ancestors, and is open only if it holds another. */
function* rowsOf(nodes, text, isInMatch) {
  const holdsMatch = (node) => node.children?.some((child) => matches(child, text) || holdsMatch(child));
  for (const node of nodes) {
    const isOpen = !text || holdsMatch(node);
    if (!isOpen && !isInMatch && !matches(node, text)) continue;
    yield node;
    if (isOpen) yield* rowsOf(node.children ?? [], text, isInMatch || (text && matches(node, text)));
  }
}

// A combo box and a tree over n items. Text is typed through the browser's own editing.
export default function suite(adapter, host, n) {
  host.style.cssText = 'width:400px';
  const items = makeRows(n);
  const roots = makeTree(items);
  let wanted;
  const shows = () => { const rows = adapter.rows(host); return wanted.every((item, i) => rows[i] === item.name); };
  const describe = () => `(showing ${adapter.rows(host).slice(0, TOP)}, not ${wanted.map(({ name }) => name)})`;
  const step = (expected, action, required = true) => ({
    required,
    prepare() { wanted = Iterator.from(expected()).take(TOP).toArray(); },
    run: async () => ({ ms: await timed(action, shows, describe) }),
  });
  const type = (text) => () => document.execCommand('insertText', false, text);

  const comboSteps = (name, group) => {
    const found = (text) => () => {
      const order = group ? [...Map.groupBy(items, (item) => item[group]).values()].flat() : items;
      return order.filter((item) => matches(item, text));
    };
    return {
      [`${name}Open`]: step(found(''), async () => {
        host.replaceChildren();
        await adapter.mountCombo(host, { items, text: 'name', group });
        adapter.openCombo();
      }),
      [`${name}FirstKey`]: step(found('w'), type('w')),
      [`${name}MoreKeys`]: step(found('witz'), type('itz')),
    };
  };
  return {
    ...comboSteps('combo'),
    ...comboSteps('groupedCombo', 'country'),
    treeShow: step(() => roots, () => { host.replaceChildren(); adapter.mountTree(host, { roots, text: 'name', height: HEIGHT }); }),
    treeOpenAll: step(() => rowsOf(roots, ''), () => adapter.expandAll()),
    treeFilter: step(() => rowsOf(roots, 'quentin'), () => adapter.filterTree('quentin')),
    treeClearFilter: step(() => rowsOf(roots, ''), () => adapter.filterTree('')),
  };
}
