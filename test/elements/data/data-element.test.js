import { expect, fixture, html, oneEvent, waitUntil } from '@open-wc/testing';
import { DataElement } from 'quadrille-ui/data-element';
import 'quadrille-ui/grid';

const WEATHER = '/node_modules/vega-datasets/data/seattle-weather.csv';
const address = (text, type = '') => URL.createObjectURL(new Blob([text], { type }));
const statesOf = (data) => ['loading', 'error', 'ready', 'empty'].filter((name) => data.matches(`:state(${name})`));

function heard(element, type) {
  const details = [];
  element.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

async function itemsOf(data) {
  await data.updateComplete;
  return data.view.items;
}

describe('<qd-data>', () => {
  const { fetch } = window;
  const { warn } = console;
  let warnings;

  /** Answers each request with a stream that the test writes to, and that pays no heed to the signal. */
  function holdRequests(headers) {
    const requests = [];
    window.fetch = async (url, options) => {
      const request = { url, ...options, cancelled: false };
      const body = new ReadableStream({
        start: (stream) =>
          Object.assign(request, { stream, send: (text) => stream.enqueue(new TextEncoder().encode(text)) }),
        cancel: () => void (request.cancelled = true),
      });
      requests.push(request);
      return new Response(body, { headers });
    };
    return requests;
  }

  async function started(requests, count) {
    await waitUntil(() => requests.length === count, 'no request', { interval: 1, timeout: 10_000 });
    return requests.at(-1);
  }

  async function mount(properties) {
    const data = Object.assign(new DataElement(), properties);
    (await fixture(html`<div></div>`)).append(data);
    return data;
  }

  beforeEach(() => {
    warnings = [];
    console.warn = (message) => /^<qd-/.test(message) && warnings.push(message);
  });

  afterEach(() => {
    window.fetch = fetch;
    console.warn = warn;
  });

  it('tracks changes while it has track-changes', async () => {
    const data = await fixture(html`<qd-data src=${address('id,n\n1,5\n2,6')} item-key="id" track-changes></qd-data>`);
    const [first, second] = await itemsOf(data);
    data.view.setValue(first, 'n', 7);
    data.view.remove(second);
    expect(data.view.getChanges()).to.eql({ added: [], edited: [{ id: 1, n: 7 }], removed: [second] });
    await data.reload();
    expect(data.view.getChanges()).to.eql({ added: [], edited: [], removed: [] });
    data.removeAttribute('track-changes');
    await data.updateComplete;
    expect(data.view.trackChanges).to.equal(false);
  });

  it('leaves tracking on that was switched on in its view', async () => {
    const data = new DataElement();
    data.view.trackChanges = true;
    (await fixture(html`<div></div>`)).append(data);
    await data.updateComplete;
    expect(data.view.trackChanges).to.equal(true);
  });

  it('loads src into the view that it had from the start, whose sort and filter hold', async () => {
    const data = await mount({ src: WEATHER });
    const { view } = data;
    view.sortDescriptions = [{ binding: 'date', descending: true }];
    view.filter = { binding: 'weather', op: 'eq', value: 'snow' };
    const loads = heard(data, 'qd-load');
    await data.updateComplete;
    expect(data.view).to.equal(view);
    expect(view.snapshot.itemCount).to.equal(26);
    expect(view.itemAt(0).date > view.itemAt(1).date).to.equal(true);
    expect(loads).to.eql([{ itemCount: 1461, columns: data.columns, warnings: [] }]);
    expect(data.columns[0]).to.eql({ binding: 'date', header: 'date', type: 'date' });
    expect([data.status, data.error, statesOf(data)]).to.eql(['ready', null, ['ready']]);
  });

  it('uses the source that was set last, and falls back when one is taken away', async () => {
    const data = await fixture(
      html`<qd-data
        ><script type="application/json">
          [{ "n": 0 }]
        </script></qd-data
      >`,
    );
    for (const [properties, n] of [
      [{ file: new File(['n\n1'], 'A.CSV') }, 1],
      [{ src: 'data:text/csv,n%0A2' }, 2],
      [{ itemsSource: [{ n: 3 }] }, 3],
      [{ itemsSource: null }, 2],
      [{ src: '', file: null }, 0],
    ]) {
      expect(await itemsOf(Object.assign(data, properties))).to.eql([{ n }]);
    }
    data.replaceChildren();
    await Promise.resolve();
    expect(await itemsOf(data)).to.eql([]);
    expect(statesOf(data)).to.eql(['ready', 'empty']);
  });

  it('shows the very objects of itemsSource', async () => {
    const itemsSource = [{ n: 1 }];
    const data = await mount({ itemsSource });
    expect((await itemsOf(data))[0]).to.equal(itemsSource[0]);
    expect(data.columns).to.eql([{ binding: 'n', header: 'n', type: 'number' }]);
  });

  for (const [type, text] of [
    ['text/csv', 'a,b\n,"x\ny"'],
    ['text/tab-separated-values', 'a\tb\n\t"x\ny"'],
    ['application/json', '[{"a": null,\n"b": "x\\ny"}]'],
    ['application/x-ndjson', '{"a": null, "b": "x\\ny"}'],
    ['application/jsonl', '{"a": null, "b": "x\\ny"}'],
  ]) {
    it(`reads an indented script of type ${type}`, async () => {
      const data = await fixture(
        `<qd-data><script type="${type}">\n${text.replace(/^/gm, '\t\t')}\n\t</script></qd-data>`,
      );
      expect(await itemsOf(data)).to.eql([{ a: null, b: 'x\ny' }]);
    });
  }

  it('follows a script that arrives and changes later, and no other child', async () => {
    const data = await fixture(html`<qd-data></qd-data>`);
    const loads = heard(data, 'qd-load');
    const script = Object.assign(document.createElement('script'), { type: 'text/csv', text: 'n\n1' });
    data.append(script);
    await oneEvent(data, 'qd-load');
    script.firstChild.data = 'n\n2';
    await oneEvent(data, 'qd-load');
    data.append(document.createElement('p'));
    await Promise.resolve();
    expect([await itemsOf(data), loads.length]).to.eql([[{ n: 2 }], 2]);
  });

  it('takes the options of the reader as attributes, and reads again when one changes', async () => {
    const src = address(new Uint8Array([...new TextEncoder().encode('a b\n7:01/02/2025:1.234:'), 0xe4]));
    const data = await fixture(html`
      <qd-data
        src=${src}
        delimiter=":"
        skip-lines="1"
        header="false"
        date-order="dmy"
        decimal=","
        encoding="windows-1251"
        types='{"column1": "string"}'
      ></qd-data>
    `);
    expect(await itemsOf(data)).to.eql([{ column1: '7', column2: '2025-02-01', column3: 1234, column4: 'д' }]);
    data.removeAttribute('decimal');
    expect((await itemsOf(data))[0].column3).to.equal(1.234);
    data.setAttribute('types', 'false');
    expect((await itemsOf(data))[0].column3).to.equal('1.234');
    data.setAttribute('types', 'none');
    await data.updateComplete;
    expect(data.error.message).to.contain('types must be');
  });

  it('lets type overrule what a file seems to be', async () => {
    const data = await mount({ src: address('a,b\n1,2', 'application/json') });
    await data.updateComplete;
    expect(data.error.message).to.contain('not valid JSON');
    expect(await itemsOf(Object.assign(data, { type: 'tsv' }))).to.eql([{ 'a,b': 1.2 }]);
  });

  it('passes item-key, page-size and the inherited language to the view', async () => {
    const page = await fixture(
      html`<p lang="sv"><qd-data src=${WEATHER} item-key="date" page-size="10"></qd-data></p>`,
    );
    const data = page.firstElementChild;
    const { view } = data;
    [view.currentItem] = await itemsOf(data);
    expect([view.itemCount, view.locale]).to.eql([10, 'sv']);
    page.lang = 'de';
    await data.reload();
    expect([view.currentItem === view.itemAt(0), view.locale]).to.eql([true, 'de']);
  });

  it('leaves alone what was set on the view itself', async () => {
    const data = new DataElement();
    Object.assign(data.view, { pageSize: 1, key: 'n', sourceCollection: [{ n: 1 }, { n: 2 }] });
    (await fixture(html`<div></div>`)).append(data);
    expect([await itemsOf(data), data.view.key]).to.eql([[{ n: 1 }], 'n']);
  });

  it('points out a wrong key, a wrong page size and a guess in the console', async () => {
    const data = await mount({ src: address('d\n01/02/2025'), itemKey: 'id', pageSize: -1 });
    await data.updateComplete;
    expect(data.warnings[0]).to.include({ code: 'ambiguous-date', column: 'd' });
    expect(warnings).to.have.length(3);
    expect(warnings.join()).to.contain('page-size').and.contain('key="id"').and.contain('dateOrder');
  });

  it('reports progress while bytes arrive', async () => {
    const requests = holdRequests({ 'content-length': '8' });
    const data = await mount({ src: '/slow.csv' });
    const steps = heard(data, 'qd-progress');
    const request = await started(requests, 1);
    expect([data.status, data.progress, statesOf(data)]).to.eql(['loading', undefined, ['loading']]);
    request.send('n\n1\n');
    await oneEvent(data, 'qd-progress');
    expect(data.progress).to.be.above(0).and.below(1);
    request.send('2\n3\n');
    request.stream.close();
    expect(await itemsOf(data)).to.have.length(3);
    expect(steps.at(-1)).to.eql({ progress: 1 });
  });

  it('drops an older load for a newer source', async () => {
    const requests = holdRequests();
    const data = await mount({ src: '/a.csv' });
    const [loads, errors] = [heard(data, 'qd-load'), heard(data, 'qd-error')];
    const older = await started(requests, 1);
    const done = data.updateComplete;
    older.send('n\n1');
    data.src = '/b.csv';
    const newer = await started(requests, 2);
    newer.send('n\n2');
    newer.stream.close();
    await done;
    expect([data.view.items, loads.length, errors]).to.eql([[{ n: 2 }], 1, []]);
    expect([older.signal.aborted, older.cancelled]).to.eql([true, true]);
  });

  it('keeps its records when cancelled, even at once, and asks the server again on reload', async () => {
    const data = await mount({ itemsSource: [{ n: 1 }] });
    await data.updateComplete;
    const requests = holdRequests();
    data.src = '/a.csv';
    data.cancel();
    expect([await itemsOf(data), data.status]).to.eql([[{ n: 1 }], 'ready']);
    const reloaded = data.reload();
    const request = await started(requests, 2);
    request.send('n\n2');
    request.stream.close();
    await reloaded;
    expect([data.view.items, request.cache]).to.eql([[{ n: 2 }], 'no-cache']);
  });

  it('does not load again when moved, or given equal options', async () => {
    const data = await mount({ src: address('n\n1'), types: { n: 'string' } });
    const [item] = await itemsOf(data);
    (await fixture(html`<div></div>`)).append(data);
    data.types = { n: 'string' };
    expect((await itemsOf(data))[0]).to.equal(item);
  });

  for (const [what, src, message] of [
    ['an HTTP error', '/missing.csv?token=1', '/missing.csv: The server answered 404'],
    ['an HTML fallback page', address('<!doctype html><p>Hi', 'text/html'), 'HTML page'],
    ['a request with no answer', `blob:${location.origin}/gone`, 'no answer'],
    ['a broken file', address('a,b\n1,2\n1,2\n1,2,3'), 'Line 4 has 3 fields'],
  ]) {
    it(`raises one qd-error for ${what}, and recovers`, async () => {
      const data = await mount({ src });
      const errors = heard(data, 'qd-error');
      await data.updateComplete;
      expect(errors).to.eql([{ message: data.error.message, error: data.view.error }]);
      expect(data.error.message).to.contain(message);
      expect(statesOf(data)).to.eql(['error']);
      data.src = address('n\n1');
      expect([await itemsOf(data), data.error]).to.eql([[{ n: 1 }], null]);
    });
  }

  it('fails, and shows no part of the file, when the connection breaks', async () => {
    const requests = holdRequests();
    const data = await mount({ src: '/a.csv' });
    const request = await started(requests, 1);
    request.send('n\n1\n');
    request.stream.error(new TypeError('network error'));
    expect([await itemsOf(data), data.error.message]).to.eql([[], '/a.csv: network error']);
  });

  it('stops downloading a file that is too large or is not text', async () => {
    for (const [headers, cause] of [
      [{ 'content-length': '600000000' }, '500 MB'],
      [{}, 'Excel'],
    ]) {
      const requests = holdRequests(headers);
      const data = await mount({ src: '/a.csv' });
      const request = await started(requests, 1);
      if (!request.cancelled) request.send('PK\x03\x04'.padEnd(2000));
      await data.updateComplete;
      expect([data.error.message.includes(cause), request.cancelled]).to.eql([true, true]);
    }
  });

  it('raises its events through methods that a subclass can override', async () => {
    const calls = new Set();
    class Quiet extends DataElement {}
    for (const name of ['onLoad', 'onProgress', 'onError']) Quiet.prototype[name] = () => calls.add(name);
    customElements.define('quiet-data', Quiet);
    const data = await fixture(`<quiet-data src="${address('n\n1')}"></quiet-data>`);
    await data.updateComplete;
    await Object.assign(data, { type: 'xml' }).updateComplete;
    expect([...calls]).to.eql(['onProgress', 'onLoad', 'onError']);
  });

  it('takes properties that were set before it was defined', async () => {
    const data = Object.assign(await fixture('<late-data></late-data>'), { file: new Blob(['n\n1']), types: false });
    customElements.define('late-data', class extends DataElement {});
    expect(await itemsOf(data)).to.eql([{ n: '1' }]);
  });

  it('serves a grid inside it, and one that names it later', async () => {
    const page = await fixture(
      html`<div>
        <qd-grid data="w"></qd-grid><qd-data src=${WEATHER}><qd-grid></qd-grid></qd-data>
      </div>`,
    );
    const data = page.querySelector('qd-data');
    await data.updateComplete;
    data.id = 'w';
    for (const grid of page.querySelectorAll('qd-grid')) {
      await grid.updateComplete;
      expect([grid.rowCount, grid.offsetWidth]).to.eql([1461, page.offsetWidth]);
    }
    expect(getComputedStyle(data).display).to.equal('contents');
  });
});
