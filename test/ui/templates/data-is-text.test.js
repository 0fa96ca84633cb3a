import { expect, waitUntil } from '@open-wc/testing';
import fc from 'fast-check';
import { html, svg } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { map } from 'lit/directives/map.js';
import { repeat } from 'lit/directives/repeat.js';
import { until } from 'lit/directives/until.js';
import { mountHost, mountWithChild, rowTexts, show } from './host.js';

const SCRIPT_URL = 'javascript:void 0';
const attributeValues = (host) =>
  [...host.querySelectorAll('[data-qd-content] *')].flatMap(({ attributes }) => [...attributes].map((a) => a.value));

describe('data in a template', () => {
  const value = '<i>${secret}</i>&amp;';

  it('is never parsed as markup or as an expression', async () => {
    for (const template of ['${value}', '${same(value)}', (c) => c.value, (c) => [c.value], (c) => html`${c.value}`]) {
      const host = await mountHost(template, { value, secret: 1, same: (text) => text });
      expect([rowTexts(host), host.querySelector('i')]).to.eql([[value], null]);
    }
  });

  it('stays text when JSON looks like a node or a Lit result', async () => {
    const records = JSON.parse('[{"nodeType":1},{"_$litType$":1,"strings":["<i>"],"values":[]},{"_$litDirective$":1}]');
    for (const template of ['${value}', (c) => html`${c.value}`]) {
      const host = await mountHost(template, ...records.map((record) => ({ value: record })));
      expect(rowTexts(host)).to.eql(Array(3).fill('[object Object]'));
    }
  });

  it('cannot add a declaration from the value of another', async () => {
    const host = await mountHost('<p style="color: ${color}; ${more}"></p>', {
      color: 'red; position: fixed',
      more: 'order: 1; top: 2px',
    });
    expect(host.querySelector('p').style.cssText).to.equal('order: 1; top: 2px;');
  });
});

describe('a bound javascript: URL', () => {
  const link = ({ url }) => html`<a href=${url}></a>`;
  const templates = {
    'links, frames and forms':
      '<a href="${url}"></a><iframe src="${url}"></iframe><form action="${url}"><button formaction="${url}"></button></form>',
    'an object': '<object data="${url}"></object>',
    properties: '<a .href="${url}"></a><button .form-action="${url}"></button>',
    SVG: '<svg><a xlink:href="${url}"><set to="${url}"/><animate values="#a;${url}" from="${url}"/></a></svg>',
    'a custom element': '<my-link href="${url}" image-url="${url}"></my-link>',
    'a Lit result': ({ url }) => html`<a title="a = b" href="${url}"></a><a .href=${url}></a>`,
    'a Lit SVG result': ({ url }) => html`<svg>${svg`<a href=${url}><animate values="#a;${url}"/></a>`}</svg>`,
    'nested Lit results': (context) => html`<p>${[link(context)]}${map([context], link)}</p>`,
    'Lit directives': (context) =>
      html`${repeat([context], link)}${keyed(1, link(context))}<a href=${live(context.url)}></a>`,
    'lists inside Lit directives': (context) => repeat([context], () => [map([context], link), [link(context)]]),
    'a Lit result in markup': '${link(self)}',
  };
  const contextOf = (url) => ({ url, link, self: { url } });

  for (const [place, template] of Object.entries(templates)) {
    it(`is dropped from ${place}, and other URLs are kept`, async () => {
      const host = await mountHost(template, contextOf('about:blank'));
      expect(attributeValues(host)).to.include('about:blank');
      expect(host.warnings).to.eql([]);
      await show(host, contextOf(SCRIPT_URL));
      expect(attributeValues(host).filter((text) => /script|about|undefined/.test(text))).to.eql([]);
      expect(host.warnings[0]).to.contain('A javascript: URL was dropped');
      expect(host.errors).to.eql([]);
    });
  }

  it('is dropped in every spelling that the browser reads as one', async () => {
    const noise = fc.string({ unit: fc.constantFrom('\t', '\n', '\r'), maxLength: 1 });
    const letters = [...'javascript:'].map((c) => fc.tuple(fc.constantFrom(c, c.toUpperCase()), noise));
    const spelling = fc
      .tuple(fc.string({ unit: fc.constantFrom(' ', '\0', '\x01', '\x1f', '\f', '\n'), maxLength: 3 }), ...letters)
      .map((pieces) => `${pieces.flat().join('')}void 0`);
    const hosts = [
      await mountHost('<a href="${a}${b}"></a>'),
      await mountHost(({ a, b }) => html`<a href="${a}${b}"></a>`),
    ];
    await fc.assert(
      fc.asyncProperty(spelling, fc.nat(20), async (url, cut) => {
        expect(new URL(url).protocol).to.equal('javascript:');
        for (const host of hosts) {
          await show(host, { a: url.slice(0, cut), b: url.slice(cut) });
          expect(host.querySelector('a').hasAttribute('href')).to.equal(false);
        }
      }),
      { seed: 3, numRuns: 100 },
    );
  });

  it('is dropped when it is an object, even one whose text changes', async () => {
    for (const template of ['<a href="${url}"></a>', '<a .href="${url}"></a>', link]) {
      let reads = 0;
      const changing = { toString: () => (reads++ ? SCRIPT_URL : '#first') };
      const host = await mountHost(template, { url: new URL(SCRIPT_URL) }, { url: [SCRIPT_URL] }, { url: changing });
      expect(attributeValues(host)).to.eql(['#first']);
    }
  });

  it('is dropped when a promise brings it', async () => {
    const [url, content] = [Promise.resolve(SCRIPT_URL), Promise.resolve(link({ url: SCRIPT_URL }))];
    const host = await mountHost(() => html`<a href=${until(url, '#wait')}></a>${until(content)}`, {});
    await waitUntil(() => host.querySelectorAll('a').length === 2);
    expect(attributeValues(host)).to.eql([]);
  });

  it('is only text where no URL goes', async () => {
    const title = 'JavaScript: a short history';
    const host = await mountHost('<a title="${title}" href="#a;${title}"></a><input value="${title}">', { title });
    expect(attributeValues(host)).to.eql([title, `#a;${title}`, title]);
  });
});

describe('a binding that would turn data into code', () => {
  const refused = {
    '<p onclick="${code}"></p>': 'Write @click',
    '<p ONFOCUSIN="go(${code})"></p>': 'Write @focusin',
    '<iframe srcdoc="${code}"></iframe>': 'srcdoc',
    '<iframe .srcdoc="${code}"></iframe>': '.srcdoc',
    '<p .innerHTML="${code}"></p>': 'html`…`',
    '<p .inner-h-t-m-l="${code}"></p>': 'html`…`',
    '<div><p .outerHTML="${code}"></p></div>': 'html`…`',
    '<a href="x:1" .protocol="${code}"></a>': 'Bind href',
    '<script>${code}</script>': '<script>',
    '<script src="${code}"></script>': '<script>',
    '<svg><script>${code}</script></svg>': '<script>',
    '<style>p { color: ${code} }</style>': '<style>',
    '<style .text-content="${code}"></style>': '<style>',
  };
  /** The same markup, as a function that returns a Lit result. */
  const asLit = (markup) => {
    const strings = markup.split('${code}');
    strings.raw = strings;
    return ({ code }) => html(strings, code);
  };

  for (const [markup, advice] of Object.entries(refused)) {
    it(`is refused with one warning in ${markup}`, async () => {
      const contexts = [{ code: 'payload' }, { code: 'payload' }];
      const hosts = [await mountHost(markup, ...contexts), await mountWithChild(markup, ...contexts)];
      if (!markup.includes('h-t-m-l')) hosts.push(await mountHost(asLit(markup), ...contexts));
      for (const host of hosts) {
        expect(host.innerHTML).not.to.contain('payload');
        expect([host.warnings.length, host.errors]).to.eql([1, []]);
        expect(host.warnings[0]).to.contain(advice);
      }
    });
  }

  it('is refused in a Lit result with text around the value', async () => {
    const host = await mountHost(({ code }) => html`<p .innerHTML="(${code})"></p>`, { code: 'payload' });
    expect([host.textContent.includes('payload'), host.warnings.length]).to.eql([false, 1]);
  });
});
