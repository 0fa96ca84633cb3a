const violations = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));

await import('quadrille-ui/grid/column-menu');
await import('quadrille-ui/grid/column-group');
const grid = document.querySelector('qd-grid');
const menu = grid.firstElementChild;
grid.itemsSource = [{ a: 1, b: 2 }];
await grid.updateComplete;
const opened = await menu.open('a');
await menu.openChooser();
const lines = menu.shadowRoot.querySelector('qd-grid-column-chooser').shadowRoot.querySelectorAll('[part~=row]');
const result = [opened, grid.getCellElement(-2, 'a').textContent, ...[...lines].map((line) => line.textContent)];

// One violation on purpose shows that the policy is in force, and comes after any other.
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  if (violatedDirective === 'style-src-elem') parent.postMessage({ result, violations });
});
document.head.append(Object.assign(document.createElement('style'), { textContent: 'b { order: 9 }' }));
