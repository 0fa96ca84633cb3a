const violations = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));

const { html } = await import('lit');
await import('./host-element.js');
const hosts = [...document.querySelectorAll('template-host')];
hosts[2].template = ({ text, n }) => html`<b .style=${`order: ${n}`}>${text}</b>`;
for (const host of hosts) host.contexts = [{ text: '<i>', n: 2 }];
await Promise.all(hosts.map((host) => host.updateComplete));
const result = {
  texts: hosts.map((host) => host.textContent.trim()),
  orders: [...document.querySelectorAll('b')].map((bold) => getComputedStyle(bold).order),
  errors: hosts.flatMap((host) => host.errors),
};

// One violation on purpose shows that the policy is in force, and comes after any other.
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  if (violatedDirective === 'style-src-elem') {
    parent.postMessage({ ...result, violations });
  }
});
document.head.append(Object.assign(document.createElement('style'), { textContent: 'b { order: 9 }' }));
