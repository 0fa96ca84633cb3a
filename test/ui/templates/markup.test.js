import { expect, waitUntil } from '@open-wc/testing';
import { html } from 'lit';
import { mountHost, mountWithChild, registerFunction, rowTexts, settled, show } from './host.js';

for (const [kind, mount] of [
  ['a string template', mountHost],
  ['a <template> child', mountWithChild],
]) {
  describe(kind, () => {
    it('binds text and attributes, and updates them in place', async () => {
      const host = await mount(`<b class="n \${value < 0 ? 'loss' : 'gain'}">\${text} of \${value > 1}!</b>`, {
        value: -2,
        text: 'a',
      });
      const bold = host.querySelector('b');
      expect(bold.outerHTML).to.equal('<b class="n loss">a of false!</b>');
      await show(host, { value: 2, text: 'b' });
      expect(bold.outerHTML).to.equal('<b class="n gain">b of true!</b>');
    });

    it('reads braces in quotes, a literal ${ and a dollar before a value', async () => {
      const host = await mount(`<i title="\\\${x}">\${'}' + "{"} \\\${price} $\${price} \${'\${'}</i>`, { price: 5 });
      expect(host.querySelector('i').outerHTML).to.equal('<i title="${x}">}{ ${price} $5 ${</i>');
    });

    it('shows blanks as nothing, and drops an attribute whose whole value is missing', async () => {
      const host = await mount('<i title="${a}" id="x${a}">${a}${b}${0}</i>', { a: 1, b: undefined });
      await show(host, { a: null, b: undefined });
      expect(host.querySelector('i').outerHTML).to.equal('<i id="x">0</i>');
    });

    it('sets properties from kebab-case names, and toggles boolean attributes', async () => {
      const list = [1];
      const host = await mount('<p .items-source="${list}" .label="n ${on}" ?hidden="${on}"></p>', { list, on: 1 });
      const p = host.querySelector('p');
      expect(p.itemsSource).to.equal(list);
      expect([p.label, p.getAttributeNames()]).to.eql(['n 1', ['hidden']]);
      await show(host, { list, on: 0 });
      expect(p.hidden).to.equal(false);
    });

    it('sets the value of a select or a range after what it depends on', async () => {
      const host = await mount(
        '<select .value="${b}"><option>${a}</option><option>${b}</option></select><input type="range" .value="${n}" max="${n}">',
        { a: 'x', b: 'y', n: 500 },
      );
      expect([host.querySelector('select').value, host.querySelector('input').value]).to.eql(['y', '500']);
    });

    it('gives a custom element its properties before it connects, even one that makes its own children', async () => {
      const tag = `eager-${mount.name.toLowerCase()}`;
      customElements.define(
        tag,
        class extends HTMLElement {
          static observedAttributes = ['kind'];
          attributeChangedCallback() {
            this.append(document.createElement('hr'));
          }
          set total(value) {
            this.seen = [value, this.isConnected];
          }
        },
      );
      const host = await mount(`<${tag} kind="a" .total="\${n}"></${tag}><b>\${n}</b>`, { n: 3 });
      expect([host.querySelector(tag).seen, host.querySelector('b').textContent]).to.eql([[3, false], '3']);
    });

    it('runs listeners when the event fires, with the latest context', async () => {
      const calls = [];
      registerFunction('note', (event, context) => calls.push([event.type, context.item]));
      const remove = (...values) => void calls.push(values);
      const onPick = (event) => calls.push(event.type);
      const host = await mount(
        '<a @click="${remove(item, event.target.id)}" id="x"></a><b @click="${onPick}"></b><i @click="${note}"></i><u @click="note"></u>',
        { item: 1, remove, onPick },
      );
      await show(host, { item: 2, remove, onPick });
      expect(calls).to.eql([]);
      for (const element of host.querySelectorAll('a, b, i, u')) element.click();
      expect(calls).to.eql([[2, 'x'], 'click', ['click', 2], ['click', 2]]);
    });

    it('reports a listener that throws, and keeps the content', async () => {
      const host = await mount('<a @click="${event.view.name}">go</a>', {});
      host.querySelector('a').click();
      expect(host.errors.join()).to.contain('"view" is a global');
      expect(rowTexts(host)).to.eql(['go']);
    });

    it('draws SVG, with its namespaces and capitals', async () => {
      const host = await mount(
        '<svg viewBox="0 0 ${n} 9"><circle r="${n}" style="fill: ${fill}"/><use xlink:href="#${fill}"/><text>${n}</text></svg>',
        { n: 4, fill: 'red' },
      );
      const [svg, circle, use, text] = host.querySelectorAll('svg, svg *');
      expect([svg.viewBox.baseVal.width, circle.r.baseVal.value, circle.style.fill]).to.eql([4, 4, 'red']);
      expect([use.href.baseVal, text.textContent]).to.eql(['#red', '4']);
    });

    it('leaves a nested template to the element that owns it', async () => {
      const host = await mount(
        `<template-host .contexts="\${rows}"><template slot="item"><b .tab-index="\${n}" style="order: \${n}">\${n < 2 ? 'one' : "two"}</b></template></template-host>`,
        { rows: [{ n: 1 }, { n: 2 }] },
      );
      const inner = host.querySelector('template-host');
      await settled(inner);
      expect(inner.querySelector('template').content.firstChild.getAttributeNames()).to.eql(['.tab-index', 'style']);
      expect(rowTexts(inner)).to.eql(['one', 'two']);
      expect([...inner.querySelectorAll('b')].map((b) => [b.tabIndex, b.style.order].join())).to.eql(['1,1', '2,2']);
      expect([...host.warnings, ...inner.warnings]).to.eql([]);
    });

    it('draws Lit results, nodes and lists as content, and goes back to text', async () => {
      const host = await mount('(${value})', { value: [html`<b>a</b>`, new Text('b'), '<i>'] });
      expect([rowTexts(host), host.querySelectorAll('b, i').length]).to.eql([['(ab<i>)'], 1]);
      expect(rowTexts(await show(host, { value: 'c' }))).to.eql(['(c)']);
      expect(rowTexts(await show(host, { value: html`<b>d</b>` }))).to.eql(['(d)']);
    });

    it('formats in the language of the host, and follows a change of it', async () => {
      const host = await mount(`\${format(n, 'n1')} \${upper('i')}`, { n: 1234.5 });
      expect(rowTexts(host)).to.eql(['1,234.5 I']);
      host.lang = 'tr';
      await settled(host);
      expect(rowTexts(host)).to.eql(['1.234,5 İ']);
    });

    it('warns once of an unknown name, and lists the known ones', async () => {
      const host = await mount('[${txet}]', { text: 'a', value: 1 }, { text: 'b', value: 2 });
      expect(host.warnings).to.eql(['"txet" is not known. The names here are: text, value.']);
      expect(rowTexts(host)).to.eql(['[]', '[]']);
    });

    it('shows a marker for an expression that cannot be read, and says why once', async () => {
      const host = await mount('${a b}', {}, {});
      expect(rowTexts(host)).to.eql(['#ERROR', '#ERROR']);
      expect(host.errors).to.eql(['In ${a b}, at character 3: An operator is missing before b.']);
      expect(host.warnings).to.eql(host.errors);
    });

    it('warns of bindings that cannot work', async () => {
      const host = await mount('<p ${a} ?hidden="x${a}" .tag-name="${a}" .textcontent="${a}">${max}</p>', { a: 1 });
      expect(host.warnings).to.eql([
        '${…} cannot name an attribute of <p>. Write ?name="${…}".',
        '?hidden on <p> takes one ${…} and no other text.',
        'A template shows the function "max" as text. Call it, or check the name’s spelling.',
        '.tagName of <p> is read-only.',
        'HTML drops capitals, so .textcontent does not set textContent. Write .text-content.',
      ]);
    });
  });
}

describe('what only a string can hold', () => {
  it('reads any sign or quote inside an expression, wherever it stands', async () => {
    const host = await mountHost(
      '<b title="${a>b ? "x" : "y"}" id=${a < b ? \'p q\' : 0}>${a<b ? 1 : 2}${"</b>&amp;"}</b><textarea>${a<b&&b>a}</textarea>',
      { a: 1, b: 2 },
    );
    const bold = host.querySelector('b');
    expect([bold.title, bold.id, bold.textContent]).to.eql(['y', 'p q', '1</b>&amp;']);
    expect(host.querySelector('textarea').value).to.equal('true');
  });

  it('keeps the capitals of properties and events, and leaves text that looks like them', async () => {
    const seen = [];
    const host = await mountHost('<p .itemsSource="${n}" @myEvent="${note(n)}" title=" .aB style=x"> .aB style=x</p>', {
      n: 1,
      note: (n) => seen.push(n),
    });
    const p = host.querySelector('p');
    p.dispatchEvent(new Event('myEvent'));
    expect([p.itemsSource, seen, p.title, p.textContent]).to.eql([1, [1], ' .aB style=x', ' .aB style=x']);
  });

  it('is missed with advice in a <template>, where < starts a tag', async () => {
    const host = await mountWithChild('${a<b ? 1 : 2}', { a: 1, b: 2 });
    expect(host.errors.join()).to.contain('put a space after <');
  });
});

describe('a function that is not registered yet', () => {
  it('is drawn once it is, and only one that never comes is warned of', async () => {
    const host = await mountHost('${lateComer(n)}|${neverComes(n)}', { n: 2 }, { n: 3 });
    registerFunction('lateComer', (n) => n * 2);
    await settled(host);
    expect(rowTexts(host)).to.eql(['4|', '6|']);
    await waitUntil(() => host.warnings.length, 'no warning came', { timeout: 20_000 });
    expect(host.warnings).to.eql([
      'There is no function "neverComes". Check its spelling, or add it with registerFunction().',
    ]);
  });
});
