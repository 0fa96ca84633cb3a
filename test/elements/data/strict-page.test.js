import { expect, fixture, html, oneEvent } from '@open-wc/testing';

describe('<qd-data> under a strict policy with Trusted Types', () => {
  it('reads and writes with no violation, and keeps markup as text', async () => {
    const answer = oneEvent(window, 'message');
    await fixture(html`<iframe src=${new URL('strict-page.html', import.meta.url)}></iframe>`);
    expect((await answer).data).to.eql({
      count: 344,
      text: '"<b>name</b>",n\r\n<img src=x>,1\r\n',
      display: 'contents',
      violations: ['style-src-attr'],
    });
  });
});
