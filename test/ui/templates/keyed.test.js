import { expect, fixture, waitUntil } from '@open-wc/testing';
import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { settled, show } from './host.js';

describe('templated content inside Lit’s keyed', () => {
  it('is disposed of when the key changes, whatever takes its place', async () => {
    const disposed = [];
    const template = {
      mount(container, { text }) {
        container.textContent = text;
        return { update() {}, dispose: () => disposed.push(text) };
      },
    };
    const host = await fixture('<template-host></template-host>');
    host.render = () => {
      const [context] = host.contexts;
      return keyed(
        context.id,
        html`<div>${context.text && host.templates.render(template, context, context.id)}</div>`,
      );
    };
    await show(host, { id: 1, text: 'a' });
    await show(host, { id: 2, text: 'b' });
    await waitUntil(() => host.textContent === 'b');
    await show(host, { id: 3 });
    await waitUntil(() => !host.children.length);
    await settled(host);
    expect(disposed).to.eql(['a', 'b']);
  });
});
