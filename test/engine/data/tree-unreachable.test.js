import { expect, fixture } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import 'quadrille-ui/data-element';

const devtools = (method, params) => executeServerCommand('devtools', { method, params });

describe("an element's own view whose code for trees cannot be fetched", () => {
  before(async () => {
    await devtools('Network.enable');
    await devtools('Network.setBlockedURLs', { urls: ['*/data/trees/index.*'] });
  });

  after(async () => {
    await devtools('Network.setBlockedURLs', { urls: [] });
    await devtools('Network.disable');
  });

  it('says so, keeps its records, and works again as a list', async () => {
    const data = await fixture(
      '<qd-data><script type="application/json">[{"id":1,"parts":[{"id":2}]}]</script></qd-data>',
    );
    await data.updateComplete;
    const { view } = data;
    const messages = [];
    data.addEventListener('qd-error', (event) => (event.preventDefault(), messages.push(event.detail.message)));
    view.childItemsPath = 'parts';
    await view.updateComplete;
    expect([view.status, view.snapshot.itemCount]).to.eql(['error', 1]);
    expect(messages).to.eql(["The view's code for trees could not be loaded. Reload the page."]);
    view.refresh();
    expect(view.status).to.equal('loading');
    await view.updateComplete;
    expect(view.status).to.equal('error');
    view.childItemsPath = undefined;
    expect([view.itemCount, view.status]).to.eql([1, 'ready']);
  });
});
