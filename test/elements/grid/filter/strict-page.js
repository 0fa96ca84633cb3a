const violations = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));

await import('quadrille-ui/grid/filter');
const grid = document.querySelector('qd-grid');
const filter = grid.firstElementChild;
grid.itemsSource = [{ a: '<i>' }, { a: 'b' }];
await grid.updateComplete;
await filter.open('a');
const rows = () => [...filter.shadowRoot.querySelectorAll('[part~=value]')];
while (!rows().length) await new Promise(requestAnimationFrame);
const result = rows().map((row) => [row.querySelector('bdi').textContent, row.offsetTop]);

// One violation on purpose shows that the policy is in force, and comes after any other.
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  if (violatedDirective === 'style-src-elem') parent.postMessage({ result, violations });
});
document.head.append(Object.assign(document.createElement('style'), { textContent: 'b { order: 9 }' }));
