import { expect, fixture } from '@open-wc/testing';
import { reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { compileExpression } from '../../../src/engine/expression/compile.ts';

const evaluate = (source, context) => compileExpression(source)(context);

class Order {
  #total = 5;
  get total() {
    return this.#total;
  }
  get kind() {
    return Order;
  }
  get base() {
    return Object.getPrototypeOf(this);
  }
  get onPick() {
    return Math.sign.bind(null);
  }
  cancel() {}
}

describe('what an expression can reach', () => {
  it('includes getters of classes, Vue proxies and the data of an event', async () => {
    const input = await fixture('<input value="typed" data-id="7">');
    const event = new CustomEvent('pick', { detail: { n: 1 } });
    input.dispatchEvent(event);
    const context = { order: new Order(), vue: reactive({ list: [{ n: 2 }] }), map: new Map([[1, 1]]), event };
    expect(
      evaluate(
        '[order.total, vue.list[0].n, map.size, event.detail.n, event.target.value, event.target.dataset.id]',
        context,
      ),
    ).to.eql([5, 2, 1, 1, 'typed', '7']);
    expect(evaluate('order.onPick', context)).to.be.a('function');
  });

  it('includes a record’s own fields, whatever they are called', () => {
    const car = JSON.parse('{"constructor": "Lotus", "prototype": true, "__proto__": 1, "window": 2, "location": 3}');
    expect(evaluate('[car.constructor, car.prototype, car.__proto__, car.window, car.location]', { car })).to.eql([
      'Lotus',
      true,
      1,
      2,
      3,
    ]);
  });

  const refused = {
    'order.constructor': 'a constructor',
    '""["constr" + "uctor"]': 'a constructor',
    '[][["constructor"]]': 'a constructor',
    'order.kind': 'a constructor',
    'order.__proto__': 'a prototype',
    'order.base': 'a prototype',
    'vue.__proto__': 'a prototype',
    'vue.held': 'a prototype',
    'order.__lookupGetter__': 'a method',
    'order.cancel': 'a method',
    'vue.hasOwnProperty': 'a method',
    'format.name': 'a property of a function',
    'event.view': 'a global',
    'node.ownerDocument': 'a global',
    'node.parentNode.parentNode': 'a global',
    'give()': 'a global',
  };
  for (const [source, kind] of Object.entries(refused)) {
    it(`does not include ${source}`, () => {
      const context = {
        order: new Order(),
        vue: reactive({ held: Order.prototype }),
        event: new UIEvent('x', { view: window }),
        node: document.body,
        give: () => window,
      };
      expect(() => evaluate(source, context)).to.throw(TypeError, `is ${kind}, which expressions cannot reach`);
    });
  }

  it('reads the key that it checked, though the key’s text changes', () => {
    let reads = 0;
    const key = { toString: () => (reads++ ? '__proto__' : 'safe') };
    expect([evaluate('item[key]', { item: { safe: 1 }, key }), reads]).to.eql([1, 1]);
  });

  it('is never a global, a prototype or a constructor, on any walk through real objects', async () => {
    const frame = await fixture('<iframe></iframe>');
    const forbidden = new Set([Order, Order.prototype]);
    for (const realm of [window, frame.contentWindow]) {
      for (const name of [
        'window',
        'document',
        'location',
        'navigator',
        'customElements',
        'Math',
        'Reflect',
        'fetch',
      ]) {
        forbidden.add(realm[name]);
      }
      for (const { value } of Object.values(Object.getOwnPropertyDescriptors(realm))) {
        if (typeof value === 'function' && value.prototype) forbidden.add(value).add(value.prototype);
      }
    }
    const event = new UIEvent('x', { view: window });
    frame.dispatchEvent(event);
    const held = { window, Math, Function, fetch, base: Array.prototype, place: location };
    const context = {
      ...{ event, frame, held, order: new Order(), text: 'a', list: [[1]], action() {} },
      foreign: frame.contentDocument.body,
      vue: reactive({ list: [{}], order: new Order(), frame }),
    };
    const keys = [
      ...Object.getOwnPropertyNames(Object.prototype),
      ...Object.keys(held),
      ...'prototype call caller kind __v_raw 0 list order frame view target ownerDocument defaultView'.split(' '),
      ...'contentWindow contentDocument parentNode location customElementRegistry'.split(' '),
    ];
    // Each step takes a key that the real object has, so the walks go somewhere.
    const has = (owner) => keys.filter((key) => owner != null && key in Object(owner));
    const spellings = [(key) => `?.['${key}']`, (key) => `[['${key}']]`, (key) => `['' + '${key}']`];
    const counts = { reached: 0, refused: 0 };

    const walk = (name, steps) => {
      let source = name;
      for (const [choice, spell] of steps) {
        const choices = has(evaluate(source, context));
        if (!choices.length) return;
        source += spell(choices[choice % choices.length]);
        let value;
        try {
          value = evaluate(source, context);
        } catch (error) {
          expect(error.message).to.contain('cannot reach');
          return void counts.refused++;
        }
        expect(forbidden.has(value) || forbidden.has(value?.__v_raw), source).to.equal(false);
        counts.reached++;
      }
    };
    const steps = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...spellings)), { minLength: 5, maxLength: 5 });
    fc.assert(fc.property(fc.constantFrom(...Object.keys(context)), steps, walk), { seed: 3, numRuns: 5000 });
    expect(Math.min(counts.reached, counts.refused)).to.be.above(300);
  });
});
