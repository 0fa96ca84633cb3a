import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from 'quadrille-ui/data';
import { naiveView, outline } from './naive-view.js';
import { settings } from './random-data.js';

const word = fc.constantFrom('a', 'b', 'B', 'ä', '', null);
const amount = fc.option(fc.integer({ min: -3, max: 3 }));
const place = fc.nat(30);
const cell = fc.oneof(
  fc.tuple(fc.constant('word'), word),
  fc.tuple(fc.constant('amount'), amount),
  fc.tuple(fc.constantFrom('inner.x', 'extra.deep.y', 'tags[1]'), amount),
);
const cells = fc.array(cell, { maxLength: 3 });
const step = (kind, ...parts) => fc.tuple(fc.constant(kind), ...parts);

const script = fc.array(
  fc.tuple(
    fc.oneof(
      step('set', place, cell),
      step('rekey', place),
      step('edit', place, fc.array(fc.tuple(cell, fc.nat(4)), { maxLength: 4 }), fc.boolean()),
      step('add', cells, fc.boolean(), fc.boolean()),
      step('remove', fc.array(place, { minLength: 1, maxLength: 4 }), fc.boolean()),
      step('paste', fc.array(fc.tuple(place, cell), { maxLength: 8 }), fc.array(cells, { maxLength: 2 })),
      step('query', settings),
      step('undo', fc.nat(3)),
      step('redo', fc.nat(3)),
      fc.oneof(step('send'), step('saved')),
      fc.oneof(step('refresh'), step('fresh'), step('replace', place), step('reject')),
    ),
    fc.boolean(),
  ),
  { maxLength: 40, size: 'max' },
);

const table = fc
  .array(fc.tuple(word, amount), { maxLength: 12, size: 'max' })
  .map((rows) => rows.map(([word, amount], id) => ({ id, tag: id, word, amount, inner: { x: 0 }, tags: [id] })));

const copy = (value) => structuredClone(value);
const tags = (items) => items.map(({ tag }) => tag);
const byTag = (items) => new Map(items.map((item) => [item.tag, copy(item)]));

/** What a server that holds `stored` would hold after a save. `tag` names a record, whatever happens to its key. */
function applied(stored, { added, edited, removed }) {
  const records = new Map(stored);
  for (const { tag } of removed) expect(records.delete(tag), 'a removed record was stored').to.equal(true);
  for (const item of edited) expect(records.get(item.tag), 'an edited record differs').to.exist.and.not.eql(item);
  for (const item of added) expect(records.has(item.tag), 'an added record is new').to.equal(false);
  return new Map([...records, ...byTag([...added, ...edited])]);
}

function writeStraight(item, binding, value) {
  if (binding === 'inner.x') item.inner.x = value;
  else if (binding === 'extra.deep.y') ((item.extra ??= {}).deep ??= {}).y = value;
  else if (binding === 'tags[1]') item.tags.unshift(value);
  else item[binding] = value;
}

function play(original, steps, key) {
  let serial = 100;
  let query = {};
  let stored = byTag(original);
  const inFlight = [];
  const view = new CollectionView(copy(original), {
    key,
    locale: 'en',
    trackChanges: true,
    getError: (item, binding) => (binding === 'amount' && item.amount === 3 ? 'Too much.' : null),
    newItemCreator: () => ({ id: null, tag: serial++, word: '', amount: null, inner: { x: 0 }, tags: [0] }),
  });
  const data = () => view.sourceCollection;
  const pick = (at) => data()[at % data().length];
  const entry = (item, [binding, value]) => ({ item, binding, value });
  const onRecord =
    (act) =>
    (at, ...rest) =>
      data().length && act(pick(at), ...rest);

  const acts = {
    set: onRecord((item, [binding, value]) => view.setValue(item, binding, value)),
    rekey: onRecord((item) => expect(view.enterValues([entry(item, ['id', serial++])])).to.eql([])),
    edit: onRecord((item, writes, isCancelled) => {
      const before = copy(data());
      const could = [view.canUndo, view.canRedo];
      view.editItem(item);
      const index = view.items.indexOf(item);
      const shown = index < 0 || [tags(view.items), outline(view.groups)];
      for (const [[binding, value], way] of writes) {
        if (way === 0) view.setValue(view.currentEditItem, binding, value);
        else if (way === 1) view.enterValues([entry(view.currentEditItem, [binding, value])]);
        else writeStraight(view.currentEditItem, binding, value);
        if (way === 3 && key && data().every(({ id }) => id !== null)) view.sourceCollection = copy(before);
        if (way === 4) view.refresh();
        if (index >= 0) expect([tags(view.items), outline(view.groups)]).to.eql(shown);
      }
      if (!isCancelled) return view.commitEdit();
      view.cancelEdit();
      expect([data(), view.canUndo, view.canRedo]).to.eql([before, ...could]);
    }),
    add(writes, atTop, isCancelled) {
      const before = copy(data());
      const others = tags(view.items);
      const item = view.addNew(undefined, { atTop });
      for (const write of writes) view.enterValues([entry(item, write)]);
      expect(tags(view.items)).to.eql(atTop ? [item.tag, ...others] : [...others, item.tag]);
      if (!isCancelled) return view.commitNew();
      view.cancelNew();
      expect(data()).to.eql(before);
    },
    remove(places, isOneByOne) {
      const doomed = data().length ? places.map(pick) : [];
      const left = data().filter((item) => !doomed.includes(item));
      if (isOneByOne) view.batch(() => doomed.forEach((item) => view.remove(item)));
      else view.removeItems(doomed);
      expect(data()).to.have.ordered.members(left);
    },
    paste(writes, rows) {
      const added = rows.map(() => view.createItem());
      const entries = data().length ? writes.map(([at, write]) => entry(pick(at), write)) : [];
      view.enterValues([...entries, ...rows.flatMap((row, i) => row.map((write) => entry(added[i], write)))], {
        added,
      });
    },
    query: (next) => Object.assign(view, (query = next)),
    undo: (count) => Array.from({ length: count + 1 }, () => view.undo()),
    redo: (count) => Array.from({ length: count + 1 }, () => view.redo()),
    send() {
      const changes = view.getChanges();
      inFlight.push([changes, applied(stored, changes)]);
    },
    saved() {
      if (!inFlight.length) return;
      const [changes, result] = inFlight.shift();
      view.clearChanges(changes);
      stored = result;
    },
    refresh: () => view.refresh(),
    fresh: () => (view.sourceCollection = data().map((item) => (key && item.id !== null ? copy(item) : item))),
    replace: onRecord((item) => view.update([key && item.id !== null ? copy(item) : item])),
    reject() {
      const isPristine = stored.size === original.length && !inFlight.length && !steps.some(([[k]]) => k === 'saved');
      view.rejectChanges();
      expect(byTag(data())).to.eql(stored);
      if (isPristine) expect(data()).to.eql(original);
    },
  };

  function verify() {
    const expected = naiveView(data(), { locale: 'en', ...query });
    expect(view.items).to.have.ordered.members(expected.items);
    expect(outline(view.groups)).to.eql(expected.groups);
    expect(view.items.map(view.snapshot.indexOf)).to.eql([...view.items.keys()]);
    expect(view.snapshot.sourceItemCount).to.equal(data().length);
    const { itemsAdded: added, itemsEdited: edited, itemsRemoved: removed } = view;
    expect(applied(stored, { added, edited, removed })).to.eql(byTag(data()));
    for (const item of [...edited, ...removed]) {
      for (const binding of ['id', 'amount', 'inner', 'inner.x', 'extra.deep.y', 'tags']) {
        expect(view.getOriginalValue(item, binding), binding).to.eql(view.getValue(stored.get(item.tag), binding));
      }
    }
  }

  for (const [[kind, ...parts], isVerified] of steps) {
    acts[kind](...parts);
    if (isVerified) verify();
  }
  const last = copy(data());
  let count = 0;
  while (view.undo()) count++;
  expect(data()).to.eql(original);
  verify();
  while (count--) view.redo();
  expect(data()).to.eql(last);
  verify();
}

describe('CollectionView under random editing', () => {
  for (const key of ['id', undefined]) {
    it(`undoes to the original, tracks the net changes and equals a naive view, with key ${key}`, () => {
      const property = fc.property(table, script, (original, steps) => play(original, steps, key));
      fc.assert(property, { seed: key ? 1 : 2, numRuns: 150 });
    });
  }
});
