import { expect, fixture, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { html, render } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { devtools } from '../../support/devtools.js';
import { isTemplateContainer, mountHost, rowTexts, settled, show, templateElement } from './host.js';

/** A Template object that writes down what is asked of it. */
const logging = (log) => ({
  mount(container, { text }) {
    log.push(`mount ${text}${container.isConnected ? '' : ' outside the page'}`);
    container.textContent = text;
    return {
      update: (next) => log.push(`update ${(container.textContent = next.text)}`),
      dispose: () => log.push(`dispose ${container.textContent}`),
    };
  },
});

describe('an outlet', () => {
  it('updates for the same key, and mounts afresh for another key or template', async () => {
    const log = [];
    const host = await mountHost(logging(log), { id: 1, text: 'a' });
    await show(host, { id: 1, text: 'b' });
    await show(host, { id: 2, text: 'c' });
    host.template = logging(log);
    await settled(host);
    await show(host);
    expect(log).to.eql(['mount a', 'update b', 'dispose b', 'mount c', 'dispose c', 'mount c', 'dispose c']);
    expect(host.childNodes.length).to.equal(0);
  });

  it('shows content where its slot stands, styled by the page', async () => {
    const root = await fixture('<div><style>.hot { order: 7 }</style><template-host></template-host></div>');
    const host = root.lastChild;
    const outlet = host.templates.createOutlet();
    host.shadowRoot.append(outlet.slot);
    outlet.show(host.templates.resolve('other', '<b class="hot">${text}</b>'), { text: 'a' }, 1);
    const bold = host.querySelector('b');
    expect([getComputedStyle(bold).order, bold.offsetWidth > 0]).to.eql(['7', true]);
    expect(bold.parentNode.assignedSlot).to.equal(outlet.slot);
    outlet.clear();
    expect(host.childNodes.length).to.equal(0);
  });

  const MARKUP = '<input><input type="checkbox"><details></details><p style="height: 9px; overflow: auto">a<br>b</p>';
  const stateful = {
    markup: MARKUP,
    'a Lit result': () =>
      html`<input /><input type="checkbox" />
        <details></details>
        <p style="height: 9px; overflow: auto">a<br />b</p>`,
    'a Template object': {
      mount(container) {
        container.innerHTML = MARKUP;
        return { update() {}, dispose() {} };
      },
    },
  };
  for (const [kind, template] of Object.entries(stateful)) {
    it(`keeps the state of ${kind} for its record, and passes none to the next`, async () => {
      const host = await mountHost(template, { id: 1 });
      const parts = () => host.querySelectorAll('input, details, p');
      const state = () => {
        const [text, box, details, p] = parts();
        const heard = [p, p.parentNode].map((node) => !node.dispatchEvent(new Event('ask', { cancelable: true })));
        return [text.value, box.checked, details.open, p.scrollTop, p.className, p.note, ...heard];
      };
      const fresh = state();
      const [text, box, details, p] = parts();
      text.focus();
      await sendKeys({ type: 'hi' });
      box.checked = details.open = true;
      Object.assign(p, { scrollTop: 5, className: 'on', note: 1 });
      for (const node of [p, p.parentNode]) node.addEventListener('ask', (event) => event.preventDefault());

      await show(host, { id: 1 });
      expect(state()).to.eql(['hi', true, true, 5, 'on', 1, true, true]);
      expect(document.activeElement).to.equal(text);
      await show(host, { id: 2 });
      expect(state()).to.eql(fresh);
    });
  }

  it('passes on nothing that a script did to the container of markup', async () => {
    const host = await mountHost('<b></b>', { id: 0 });
    const changes = { onclick: () => {}, note: 1, className: 'on', hidden: true };
    for (const [name, value] of Object.entries(changes)) {
      host.firstChild[name] = value;
      expect(host.firstChild[name]).to.equal(value);
      await show(host, { id: name });
      expect(host.firstChild[name], name).not.to.equal(value);
    }
  });

  it('leaves typed text alone while the bound value stays the same', async () => {
    const host = await mountHost('<input .value="${text}">${n}', { text: 'a', n: 1 });
    host.querySelector('input').value = 'typed';
    await show(host, { text: 'a', n: 2 });
    expect(host.querySelector('input').value).to.equal('typed');
  });

  it('keeps the focus when a function makes fresh nodes for the same record', async () => {
    const button = (textContent) => Object.assign(document.createElement('button'), { textContent });
    const host = await mountHost(({ n }) => [button('first'), button(`second ${n}`)], { n: 1 });
    host.querySelectorAll('button')[1].focus();
    await show(host, { n: 2 });
    expect(document.activeElement.textContent).to.equal('second 2');
  });

  it('disconnects the directives of content that goes', async () => {
    const seen = [];
    const note = (element) => seen.push(element?.localName);
    await show(await mountHost(() => html`<b ${ref(note)}></b>`, {}));
    expect(seen).to.eql(['b', undefined]);
  });

  it('ends on the last request when content asks for another while it is taken down', async () => {
    const host = await mountHost(undefined);
    const outlet = host.templates.createOutlet();
    const plain = logging([]);
    const dispose = () => outlet.show(plain, { text: 'last' }, 3);
    outlet.show({ mount: () => ({ update() {}, dispose }) }, {}, 1);
    outlet.show(plain, { text: 'second' }, 2);
    expect([...host.children].map((child) => child.textContent)).to.eql(['last']);
  });
});

describe('a template that throws', () => {
  it('spoils only its own rows, is reported once, and recovers', async () => {
    const rows = [{ item: { name: 'a' } }, { item: null }, { item: null }];
    const host = await mountHost('<b>${item.name}</b>', ...rows);
    expect(rowTexts(host)).to.eql(['a', '#ERROR', '#ERROR']);
    await show(host, ...rows.toReversed());
    expect(rowTexts(host)).to.eql(['#ERROR', '#ERROR', 'a']);
    expect(host.errors).to.eql(['${item.name} reads "name" of null. Write ?. where a value may be missing.']);
    expect(host.querySelector('.qd-template-error').title).to.equal(host.errors[0]);
  });

  it('is reported for each distinct message, whatever it throws', async () => {
    const thrower = ({ thrown }) => {
      throw thrown;
    };
    const host = await mountHost(
      thrower,
      { thrown: new Error('a') },
      { thrown: 'b' },
      { thrown: null },
      { thrown: 'a' },
    );
    expect(host.errors).to.eql(['a', 'b', 'A template threw something that is not an Error.']);
  });

  it('does not spoil the next record by throwing in dispose', async () => {
    const dispose = () => {
      throw new Error('stuck');
    };
    const mount = (container, { id }) => (container.append(id), { update() {}, dispose });
    const host = await show(await mountHost({ mount }, { id: 1 }), { id: 2 });
    expect([rowTexts(host), host.errors]).to.eql([['2'], ['stuck']]);
  });
});

describe('the containers in a host', () => {
  const rows = [{ text: 'a' }, { text: 'b' }];

  it('are told apart from the page’s own children', async () => {
    const host = await mountHost('${text}', ...rows);
    host.append('text', document.createElement('div'));
    expect([...host.childNodes].map(isTemplateContainer)).to.eql([true, true, false, false]);
  });

  it('keep their content when the host moves', async () => {
    const host = await mountHost(undefined, ...rows);
    host.append(templateElement('<input>'));
    await settled(host);
    const input = host.querySelector('input');
    const parent = host.parentNode;
    host.remove();
    parent.append(host);
    await settled(host);
    expect(host.querySelector('input')).to.equal(input);
  });

  it('go with a removed host, and come back with it', async () => {
    const log = [];
    const host = await mountHost(logging(log), rows[0]);
    host.templates.createOutlet().show(host.template, rows[1], 1);
    const parent = host.parentNode;
    host.remove();
    await settled(host);
    expect([host.childNodes.length, log.slice(2).sort()]).to.eql([0, ['dispose a', 'dispose b']]);
    parent.append(host);
    await settled(host);
    expect(host.textContent).to.equal('ab');
  });

  it('do not keep a removed host alive, even through a template that stays', async () => {
    const shared = templateElement('${text}');
    const gone = await (async () => {
      const host = Object.assign(document.createElement('template-host'), { template: shared });
      await settled(document.body.appendChild(host));
      expect(rowTexts(host)).to.eql(['default']);
      host.remove();
      return new WeakRef(host);
    })();
    const collected = () => devtools('HeapProfiler.collectGarbage').then(() => !gone.deref());
    await waitUntil(collected, 'the host is still held', { timeout: 20_000 });
    expect(shared.innerHTML).to.equal('${text}');
  });

  it('come back when a framework clears the children', async () => {
    const host = await mountHost('${text}', ...rows);
    host.textContent = 'new';
    await settled(host);
    expect([rowTexts(host), host.textContent]).to.eql([['a', 'b'], 'abnew']);
  });

  it('come back, and a new template is seen, when that happens just after an outlet was filled', async () => {
    const host = await mountHost(undefined, ...rows);
    host.templates.createOutlet().show(logging([]), { text: 'c' }, 1);
    host.replaceChildren(templateElement('${text}'));
    await settled(host);
    expect([rowTexts(host), host.textContent]).to.eql([['a', 'b'], 'cab']);
  });

  it('are not doubled in a copy of the host', async () => {
    const host = await mountHost(undefined, ...rows);
    host.append(templateElement('<b>${text}</b>'));
    await settled(host);
    const copies = [host.cloneNode(true), await fixture(host.outerHTML)];
    host.after(copies[0]);
    for (const copy of copies) {
      await settled(copy);
      expect([rowTexts(copy), copy.querySelectorAll('b').length]).to.eql([['default'], 1]);
    }
    expect(rowTexts(host)).to.eql(['a', 'b']);
  });

  it('stay in place while a parent’s Lit template changes the children', async () => {
    const parent = await fixture('<div></div>');
    const draw = (children) => render(html`<template-host .template=${'<input>'}>${children}</template-host>`, parent);
    draw('text');
    const host = parent.firstElementChild;
    await settled(host);
    host.querySelector('input').focus();
    for (const children of [['a', 'b'], html`<i>c</i>`, 'd']) draw(children);
    await settled(host);
    expect([document.activeElement.localName, host.textContent]).to.eql(['input', 'd']);
  });
});
