import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';
import { drawn, KINDS } from './tree-data.js';

const SEED = { seed: 5 };
const word = fc.constantFrom('a', 'b', 'c', null);
const amount = fc.option(fc.integer({ min: -3, max: 3 }), { freq: 3 });
const place = fc.nat(40);

/** Each record picks its parent among those before it. */
const forest = fc.array(fc.tuple(place, word, amount), { maxLength: 16, size: 'max' }).map((specs) => () => {
  const [roots, all] = [[], []];
  specs.forEach(([pick, word, amount], id) => {
    const parent = all[pick % (id + 1)];
    all.push({ id, word, amount });
    (parent ? (parent.children ??= []) : roots).push(all[id]);
  });
  return roots;
});

const condition = fc.oneof(
  fc.record({ binding: fc.constant('word'), op: fc.constantFrom('eq', 'ne'), value: word }),
  fc.record({ binding: fc.constant('word'), op: fc.constant('in'), value: fc.array(word, { maxLength: 3 }) }),
  fc.record({
    binding: fc.constant('amount'),
    op: fc.constantFrom('ge', 'le'),
    value: fc.integer({ min: -3, max: 3 }),
  }),
  fc.record({ binding: fc.constantFrom('word', 'amount'), op: fc.constant('blank') }),
  fc.nat(3).map((n) => (item) => item.id % 4 === n),
);
const { filter } = fc.letrec((tie) => {
  const parts = fc.array(tie('filter'), { maxLength: 3 });
  const forms = [fc.record({ not: tie('filter') }), fc.record({ and: parts }), fc.record({ or: parts })];
  return { filter: fc.oneof({ maxDepth: 2 }, condition, condition, ...forms) };
});

const passesAlone = (filter, item) => new CollectionView([item], { filter }).itemCount === 1;

function fieldOf(filter) {
  const parts = filter.and ?? filter.or;
  if (!parts) return filter.op === 'ne' ? undefined : filter.binding;
  return new Set(parts.map(fieldOf)).size === 1 ? fieldOf(parts[0]) : undefined;
}

/** The documented rule, for the last record of a path from a root. */
function passes(filters, path) {
  const flat = (list) => list.flatMap((filter) => (filter.and ? flat(filter.and) : [filter]));
  const parts = flat(filters);
  return parts.every((part) => {
    const field = fieldOf(part);
    if (part.not) return !passes([part.not], path);
    if (part.op === 'ne') return !passes([{ ...part, op: 'eq' }], path);
    if (part.or && !field) return part.or.some((option) => passes([option], path));
    const together = field ? { and: parts.filter((other) => fieldOf(other) === field) } : part;
    return path.some((item) => (item === path.at(-1) || item[field] !== null) && passesAlone(together, item));
  });
}

function model(nodes, settings, above = []) {
  const { filters, filterMode, rollUp, sort } = settings;
  const kept = nodes.flatMap((item) => {
    const path = filterMode === 'branches' ? [...above, item] : [item];
    const children = model(item.children ?? [], settings, path);
    if (!children.length && !filters.every((each) => passes([each], path))) return [];
    const counted = [
      ...(rollUp === 'all' || !item.children ? [item] : []),
      ...children.flatMap((child) => child.counted),
    ];
    const isTotal = sort?.aggregate && item.children;
    const value = isTotal ? new CollectionView(counted).aggregate(sort.aggregate, 'amount') : item.amount;
    return [{ item, children, counted, value }];
  });
  return new CollectionView(kept, { sortDescriptions: sort ? [{ binding: 'value', descending: sort.descending }] : [] })
    .items;
}

const drawModel = (nodes, textOf) =>
  nodes.map((node) => textOf(node) + (node.children.length ? `(${drawModel(node.children, textOf)})` : '')).join(' ');

const ORDERLESS = ['sum', 'avg', 'count', 'count-all', 'min', 'max', 'median', 'range', 'count-distinct'];

for (const [kind, create] of Object.entries(KINDS)) {
  describe(`any ${kind} tree`, () => {
    it('is filtered, sorted and totalled as a naive model says', () => {
      const aggregate = fc.constantFrom(...ORDERLESS);
      const settings = fc.record({
        filters: fc.array(filter, { maxLength: 2 }),
        filterMode: fc.constantFrom('branches', 'matches'),
        rollUp: fc.constantFrom('leaves', 'all'),
        sort: fc.option(fc.record({ descending: fc.boolean(), aggregate: fc.option(aggregate, { nil: undefined }) })),
        total: fc.constantFrom(...ORDERLESS, 'first', 'last'),
        isLent: fc.boolean(),
      });
      const property = fc.property(forest, settings, (grow, settings) => {
        const { filters, filterMode, rollUp, sort, total, isLent } = settings;
        const view = create(
          { filterMode, rollUp, sortDescriptions: sort ? [{ binding: 'amount', ...sort }] : [] },
          grow(),
        );
        filters.forEach((each, i) => view.setFilter(`owner ${i}`, each));
        if (isLent) view.addAggregate('amount', total);
        const nodes = model(grow(), settings);
        const totalOf = (items) => new CollectionView(items).aggregate(total, 'amount');
        const actual = drawn(
          view,
          ({ id }, index) => `${id}=${view.snapshot.tree.aggregateAt(index, total, 'amount')}`,
        );
        expect(actual).to.equal(drawModel(nodes, ({ item, counted }) => `${item.id}=${totalOf(counted)}`));
        expect(view.aggregate(total, 'amount')).to.equal(totalOf(nodes.flatMap(({ counted }) => counted)));
      });
      fc.assert(property, { ...SEED, numRuns: 250 });
    }).timeout(20_000);

    it('stays equal to a naive model through edits, moves, fresh data, undo and redo', () => {
      const kinds = fc.constantFrom(
        'set',
        'add',
        'remove',
        'move',
        'move',
        'undo',
        'undo',
        'redo',
        'refresh',
        'fresh',
        'reject',
      );
      const step = fc.tuple(kinds, fc.array(place, { minLength: 1, maxLength: 3 }), place, fc.boolean(), fc.boolean());
      const property = fc.property(forest, fc.array(step, { maxLength: 14, size: 'max' }), (grow, steps) => {
        const view = create({ trackChanges: true }, grow());
        const original = structuredClone(view.sourceCollection);
        const all = (nodes) => nodes.flatMap((node) => [node, ...all(node.children ?? [])]);
        const without = (nodes, gone) =>
          nodes
            .filter((node) => !gone.includes(node))
            .map((node) => Object.assign(node, { children: without(node.children ?? [], gone) }));
        const text = (nodes) =>
          nodes
            .map(({ id, word, children }) => `${id}${word}${children?.length ? `(${text(children)})` : ''}`)
            .join(' ');
        const shown = () => drawn(view, ({ id, word }) => `${id}${word}`);
        let roots = grow();
        const [done, undone] = [[], []];
        const record = ({ id }) => ({ id });
        steps.forEach(([action, picks, pick, flag, isRead], turn) => {
          const old = structuredClone(roots);
          const nodes = all(roots);
          const chosen = [...new Set(picks.map((n) => nodes[n % nodes.length]))].filter(Boolean);
          const target = nodes[pick % (nodes.length + 1)];
          let isStep = false;
          if (action === 'set' && target) {
            view.setValue(
              view.items.find(({ id }) => id === target.id),
              'word',
              (target.word = `w${turn}`),
            );
            isStep = true;
          } else if (action === 'add') {
            view.addNew({ id: 100 + turn, word: 'new' }, { parent: target && record(target) });
            view.commitNew();
            (target ? (target.children ??= []) : roots).push({ id: 100 + turn, word: 'new' });
            isStep = true;
          } else if (action === 'remove' && chosen.length) {
            view.removeItems(chosen.map(record));
            roots = without(roots, chosen);
            isStep = true;
          } else if (action === 'move' && !all(chosen).includes(target)) {
            const source = JSON.stringify(view.sourceCollection);
            view.moveItems(chosen.map(record), target && { [flag ? 'before' : 'parent']: record(target) });
            const tops = chosen.filter((node) => !chosen.some((other) => all(other.children ?? []).includes(node)));
            roots = without(roots, tops);
            const parent = flag ? nodes.find((node) => node.children?.includes(target)) : target;
            const list = parent?.children ?? roots;
            list.splice(flag && target ? list.indexOf(target) : list.length, 0, ...tops);
            isStep = source !== JSON.stringify(view.sourceCollection);
          } else if (action === 'undo' || action === 'redo') {
            const [from, to] = action === 'undo' ? [done, undone] : [undone, done];
            expect(!!view[action]()).to.equal(from.length > 0);
            if (from.length) to.push(old);
            roots = from.pop() ?? roots;
          } else if (action === 'refresh') view.refresh();
          else if (action === 'fresh') view.sourceCollection = structuredClone(view.sourceCollection);
          else if (action === 'reject') {
            view.rejectChanges();
            view.clearHistory();
            done.length = undone.length = 0;
            roots = grow();
          }
          if (isStep) {
            done.push(old);
            undone.length = 0;
            expect(view.canUndo).to.equal(true);
          }
          if (isRead) expect(shown()).to.equal(text(roots));
        });
        expect(shown()).to.equal(text(roots));
        view.refresh();
        expect(shown()).to.equal(text(roots));
        view.rejectChanges();
        expect(shown()).to.equal(text(grow()));
        expect(Object.values(view.getChanges()).flat()).to.eql([]);
        if (!steps.some(([action]) => action === 'fresh')) expect(view.sourceCollection).to.eql(original);
      });
      fc.assert(property, { ...SEED, numRuns: 400 });
    }).timeout(20_000);
  });
}
