const violations = [];
const reported = new Promise((resolve) => {
  document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
    if (violations.push(violatedDirective) && violatedDirective === 'style-src-elem') resolve();
  });
});

await Promise.all([import('quadrille-ui/grid/detail'), import('quadrille-ui/search')]);
const grid = document.querySelector('qd-grid');
grid.itemsSource = ['a <b>', 'c'].map((name) => ({ name, lines: [{ product: '<i>' }] }));
grid.querySelector('qd-grid-detail').open(grid.itemsSource[0]);
await grid.querySelector('qd-search').updateComplete;
await grid.updateComplete;
const nested = grid.querySelector('qd-grid');
await nested.updateComplete;
const result = [grid.shadowRoot.querySelector('mark').textContent, nested.getCellElement(0, 0).textContent];

// One violation on purpose shows that the policy is in force, and comes after any other.
document.head.append(Object.assign(document.createElement('style'), { textContent: 'b { order: 9 }' }));
await reported;
parent.postMessage({ result, violations });
