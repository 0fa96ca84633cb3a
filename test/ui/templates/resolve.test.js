import { expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { html } from 'lit';
import { mountHost, mountWithChild, rowTexts, settled, templateElement } from './host.js';

describe('finding a template', () => {
  it('prefers the property to the child', async () => {
    const host = await mountWithChild('child', {});
    for (const [template, text] of [
      ['string', 'string'],
      [() => 'function', 'function'],
      [templateElement('element'), 'element'],
      [null, 'child'],
      ['', 'child'],
    ]) {
      host.template = template;
      await settled(host);
      expect(rowTexts(host)).to.eql([text]);
    }
  });

  it('gives the same object while the source is the same', async () => {
    const { templates } = await mountWithChild('child', {});
    for (const source of [undefined, 'text', '${broken', () => '', templateElement('element')]) {
      const first = templates.resolve('item', source);
      templates.resolve('item', 'another');
      expect(first.mount).to.be.a('function');
      expect(templates.resolve('item', source)).to.equal(first);
    }
  });

  it('warns of a source that is no template', async () => {
    const host = await mountHost(html`<b></b>`, {});
    expect(rowTexts(host)).to.eql(['plain']);
    expect(host.warnings.join()).to.contain('pass a function that returns it');
  });

  it('follows a child that comes, changes, is renamed and goes', async () => {
    const host = await mountHost(undefined, { n: 1 });
    const child = templateElement('<b title="a">${n}</b>');
    for (const [change, text] of [
      [() => host.append(child), '1'],
      [() => (child.content.firstChild.firstChild.data = '${n + 1}'), '2'],
      [() => (child.innerHTML = '${n + 2}'), '3'],
      [() => (child.slot = 'other'), 'plain'],
      [() => (child.slot = 'item'), '3'],
      [() => child.remove(), 'plain'],
    ]) {
      change();
      await settled(host);
      expect(rowTexts(host)).to.eql([text]);
    }
  });

  it('sees what changed while the host was out of the page', async () => {
    const host = await mountWithChild('before', {});
    const parent = host.parentNode;
    host.remove();
    await settled(host);
    host.querySelector('template').innerHTML = 'after';
    await settled(parent.appendChild(host));
    expect(rowTexts(host)).to.eql(['after']);
  });

  it('follows a template that is forwarded through a slot', async () => {
    const wrapper = await fixture('<template-wrapper><template slot="row">(${text})</template></template-wrapper>');
    const host = wrapper.shadowRoot.firstElementChild;
    await settled(host);
    expect(rowTexts(host)).to.eql(['(default)']);
    wrapper.firstChild.innerHTML = '[${text}]';
    await waitUntil(() => rowTexts(host)[0] === '[default]');
    wrapper.firstChild.remove();
    await waitUntil(() => rowTexts(host)[0] === 'plain');
  });

  it('does not update the host for its own containers', async () => {
    const host = await mountWithChild('${n}', { n: 1 });
    host.templates.createOutlet().show(host.templates.resolve('item'), { n: 2 }, 1);
    await Promise.resolve();
    expect(host.isUpdatePending).to.equal(false);
  });

  it('follows the parser as it fills a template, with no error for half an expression', async () => {
    const { contentDocument: page, contentWindow } = await fixture('<iframe></iframe>');
    page.open();
    page.write(`<body><script>import('${new URL('host-element.js', import.meta.url)}')</script>`);
    await waitUntil(() => contentWindow.customElements.get('template-host'), 'not loaded', { timeout: 20_000 });
    page.write('<template-host><template slot="item"><b>one</b>');
    const host = page.querySelector('template-host');
    await settled(host);
    expect(rowTexts(host)).to.eql(['one']);
    page.write(' ${te');
    await settled(host);
    page.write('xt}</template></template-host>');
    page.close();
    await settled(host);
    expect([...rowTexts(host), ...host.errors, ...host.warnings]).to.eql(['one default']);
  });
});

describe('templates under a strict policy with Trusted Types', () => {
  async function resultOf(page) {
    const answer = oneEvent(window, 'message');
    await fixture(html`<iframe src=${new URL(page, import.meta.url)}></iframe>`);
    return (await answer).data;
  }

  it('draw from a <template>, a string and a function, styles included, with no violation', async () => {
    expect(await resultOf('strict-page.html')).to.eql({
      texts: ['<i>', '<i>', '<i>'],
      orders: ['2', '2', '3', '2'],
      errors: [],
      violations: ['style-src-elem'],
    });
  });

  it('name the policy that strings need where the page does not allow it, and draw the rest', async () => {
    const { texts, errors } = await resultOf('strict-page-lit-only.html');
    expect(texts).to.eql(['<i>', '#ERROR', '<i>']);
    expect(errors.join()).to.contain('Add quadrille-templates to its trusted-types list');
  });
});
