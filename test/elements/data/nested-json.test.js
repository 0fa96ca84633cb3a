import { expect, fixture } from '@open-wc/testing';
import 'quadrille-ui/data-element';

async function load(value, attributes = 'child-items-path="parts"') {
  const script = `<script type="application/json">${JSON.stringify(value)}</script>`;
  const data = await fixture(`<qd-data ${attributes}>${script}</qd-data>`);
  await data.updateComplete;
  return data;
}
const valuesOf = ({ view }, binding) => view.items.map((item) => item[binding]);

describe('<qd-data> with nested JSON', () => {
  const plan = [
    { due: '01/02/2025', hours: 3, parts: [{ due: '25/03/2025', hours: 'n/a', parts: [{ done: 'May 4, 2025' }] }] },
  ];

  it('converts every level, and lets a child settle the order of its dates', async () => {
    const data = await load(plan);
    expect(valuesOf(data, 'due')).to.eql(['2025-02-01', '2025-03-25', undefined]);
    expect(valuesOf(data, 'hours')).to.eql([3, null, undefined]);
    expect([data.view.itemAt(2).done, data.view.getField('done').type]).to.eql(['2025-05-04', 'date']);
  });

  it('leaves nested values alone until it is told that they are records', async () => {
    const data = await load(plan, 'date-order="dmy"');
    expect(data.view.itemAt(0).parts[0].due).to.equal('25/03/2025');
    data.childItemsPath = 'parts';
    await data.updateComplete;
    expect(data.view.itemAt(1).due).to.equal('2025-03-25');
  });

  it('gives a type to a field that only a deeper level has', async () => {
    const customers = [{ orders: [{ lines: [{ price: '1.5' }] }] }];
    const data = await load(customers, `child-items-path="orders, lines" types='{"price":"number"}'`);
    expect(data.view.itemAt(2).price).to.equal(1.5);
  });

  it('keeps an object that is the one root, and unwraps one that is not', async () => {
    const parts = [{ name: 'Wheel' }];
    expect(valuesOf(await load({ name: 'Car', parts }), 'name')).to.eql(['Car', 'Wheel']);
    expect(valuesOf(await load({ total: 1, parts }), 'name')).to.eql(['Wheel']);
  });
});
