import { expect } from '@open-wc/testing';
import { byAmount, entries, heard, ids, NO_CHANGES, orders, orderView } from './orders.js';

const messages = (errors) => errors.map(({ binding, message }) => `${binding}: ${message}`);
const positive = (item, binding) => item[binding] < 0 && 'Negative.';

/** A validator that reads the record only once the test lets it go on. */
function gated(rule = positive) {
  let open;
  const gate = new Promise((resolve) => (open = resolve));
  return [(item, binding) => gate.then(() => rule(item, binding)), open];
}

describe('CollectionView.enterValues', () => {
  it('writes a block as one step, and reports what it refused', () => {
    const [view, items, first, second] = orderView({ getError: positive });
    const block = [...entries(first, { amount: 1, region: 'x' }), ...entries(second, { amount: -1, region: 'y' })];
    expect(view.enterValues(block)).to.eql([{ ...block[2], message: 'Negative.' }]);
    expect([view.itemsEdited, second]).to.eql([[first, second], { id: 2, region: 'y', amount: 20 }]);
    view.undo();
    expect([items, view.canUndo]).to.eql([orders(), false]);
  });

  it('shows validators the real record with all its entries, and judges again what a refusal leaves', () => {
    const [view, , item] = orderView({}, [{ id: 1, from: 1, to: 2 }]);
    view.getError = (given, binding) => {
      expect(given).to.equal(item);
      return binding === 'to' ? given.to > 100 && 'Too late.' : given.from > given.to && 'After the end.';
    };
    expect(view.enterValues(entries(item, { from: 5, to: 6 }))).to.eql([]);
    expect(messages(view.enterValues(entries(item, { from: 150, to: 200 })))).to.eql([
      'from: After the end.',
      'to: Too late.',
    ]);
    expect(item).to.eql({ id: 1, from: 5, to: 6 });
  });

  it('asks the given validator second, and writes invalid values where that is allowed', () => {
    const [view, , item] = orderView({ getError: positive });
    const errors = view.enterValues(entries(item, { amount: -1, region: 'x' }), {
      validator: () => 'No.',
      allowInvalid: true,
    });
    expect([messages(errors), item]).to.eql([['amount: Negative.', 'region: No.'], { id: 1, region: 'x', amount: -1 }]);
  });

  it('refuses with the message of a validator that throws or rejects', async () => {
    const [view, items, item] = orderView();
    view.getError = (_, binding) => (binding === 'amount' ? Promise.reject(new Error('Offline.')) : JSON.parse('{'));
    const errors = await view.enterValues(entries(item, { amount: 1, region: 'x' }));
    expect([errors[0].message, errors[1].message.includes('JSON'), items]).to.eql(['Offline.', true, orders()]);
  });

  it('refuses what cannot be written, without throwing', () => {
    const [view, , item, frozen] = orderView({ calculatedFields: { twice: () => 2 } });
    Object.freeze(frozen);
    const errors = view.enterValues([
      ...entries(item, { twice: 1, 'amount.x': 1, 'constructor.prototype.x': 1, region: 'x' }),
      ...entries(frozen, { amount: 1 }),
      ...entries({ id: 99 }, { amount: 1 }),
    ]);
    expect(errors.map(({ reason }) => reason)).to.eql([...Array(4).fill('unwritable'), 'gone']);
    expect([errors[3].message, item.region]).to.eql([
      '"amount" cannot be written: it is calculated, read-only or frozen.',
      'x',
    ]);
  });

  it('makes nothing of the values that are there', () => {
    const [view, , item] = orderView({ getError: () => 'No.' }, [{ id: 1, day: new Date(5), n: NaN }]);
    expect(view.enterValues(entries(item, { id: 1, day: new Date(5), n: NaN, none: undefined }))).to.eql([]);
    expect([view.canUndo, view.status]).to.eql([false, 'ready']);
  });

  it('refuses a duplicate key, but lets two records swap theirs', () => {
    const [view, items, first, second, third] = orderView();
    const errors = view.enterValues(entries(first, { id: 2, amount: 1 }), { allowInvalid: true });
    expect([messages(errors), first.amount]).to.eql([['id: Another record already has the key 2.'], 1]);
    expect(view.enterValues([...entries(first, { id: 2 }), ...entries(second, { id: 1 })])).to.eql([]);
    expect(view.enterValues([...entries(second, { id: 8 }), ...entries(third, { id: 8 })])[0].item).to.equal(third);
    expect(view.enterValues([...entries(first, { id: 3 }), ...entries(third, { id: 4 })])).to.have.length(2);
    expect(ids(items)).to.eql([2, 8, 3, 4]);
  });

  it('adds the new records that end up holding an entry, in the same step', () => {
    const [view, items] = orderView({ getError: positive });
    const added = [view.createItem(), view.createItem(), view.createItem()];
    const block = [
      entries(added[0], { id: 5 }),
      entries(added[1], { amount: -1 }),
      entries(added[2], { id: 5, amount: 1 }),
    ];
    expect(view.enterValues(block.flat(), { added })).to.have.length(2);
    expect(view.itemsAdded).to.have.ordered.members([added[0], added[2]]);
    view.undo();
    expect([items, view.canUndo]).to.eql([orders(), false]);
  });

  it('keeps a value from all other work while a slow validator has it', async () => {
    const [getError, open] = gated();
    const [view, , first, second, third] = orderView({ getError, groupDescriptions: [{ binding: 'region' }] });
    const seen = heard(view, 'change', () => second.amount);
    const entering = view.enterValues(entries(second, { amount: -1 }));
    view.setValue(third, 'amount', 31);
    view.filter = { binding: 'amount', op: 'gt', value: 0 };
    view.sortDescriptions = byAmount;
    await view.updateComplete;
    const [{ values }] = await view.summarize({ values: [{ binding: 'amount', aggregate: 'min' }] });
    const sums = [view.aggregate('sum', 'amount'), view.groups[1].aggregate('sum', 'amount')];
    expect([values, sums, ids(view.items), view.itemsEdited]).to.eql([
      [first.amount],
      [101, 20],
      [1, 3, 2, 4],
      [third],
    ]);
    open();
    expect([messages(await entering), second.amount, seen]).to.eql([['amount: Negative.'], 20, [20]]);
  });

  it('has elements draw again a record that they read during a refusal', async () => {
    const [getError, open] = gated();
    const [view, , item] = orderView({ getError });
    const entering = view.enterValues(entries(item, { amount: -1 }));
    view.getValue(item, 'amount');
    const seen = heard(view, 'change', () => view.getValue(item, 'amount'));
    open();
    await entering;
    await view.updateComplete;
    expect(seen).to.eql([10]);
  });

  it('resolves overlapping calls on a record in order, and holds up no other record', async () => {
    const [validator, open] = gated();
    const [view, , item, other] = orderView();
    const calls = [
      view.enterValues(entries(item, { amount: 1 }), { validator }),
      view.enterValues(entries(item, { amount: 2 })),
    ];
    expect(view.enterValues(entries(other, { amount: 3 }))).to.eql([]);
    open();
    await Promise.all(calls);
    expect([item.amount, view.undo() && item.amount, view.undo() && item.amount]).to.eql([2, 1, 10]);
  });

  it('judges and writes the right value when fresh data arrives meanwhile', async () => {
    const [getError, open] = gated();
    const [view, old, first, second] = orderView({ getError });
    const entering = view.enterValues([...entries(first, { amount: -1 }), ...entries(second, { amount: 2 })]);
    view.sourceCollection = orders();
    open();
    expect(messages(await entering)).to.eql(['amount: Negative.']);
    expect([view.items.map(({ amount }) => amount), old]).to.eql([[10, 2, 30, 40], orders()]);
  });

  it('leaves every record as it was when it is aborted, or its edit is cancelled', async () => {
    const [getError, open] = gated();
    const [view, items, first, second] = orderView({ getError });
    const controller = new AbortController();
    const aborted = view.enterValues(entries(first, { amount: 1, 'a.b': 1 }), controller).catch(({ name }) => name);
    view.editItem(second);
    const cancelled = view.enterValues(entries(second, { amount: 2 }));
    controller.abort();
    view.cancelEdit();
    expect([items, await aborted]).to.eql([orders(), 'AbortError']);
    open();
    expect([(await cancelled)[0].reason, items, view.getChanges()]).to.eql(['gone', orders(), NO_CHANGES]);
  });
});
