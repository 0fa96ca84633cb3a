const violations = [];
const result = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  violations.push(violatedDirective);
  if (result.length) parent.postMessage({ result, violations });
});

await import('quadrille-ui/grid/group-panel');
await import('quadrille-ui/grid/row-drag');
const grid = document.querySelector('qd-grid');
const [panel, rows] = grid.children;
const [first, second] = (grid.itemsSource = [{ a: 'x' }, { a: 'y' }]);
grid.view.groupDescriptions = [{ binding: 'a' }];
await rows.moveItems([first], second);
await panel.updateComplete;
result.push(
  panel.shadowRoot.querySelector('[part=name]').textContent.trim(),
  first.a,
  !!grid.shadowRoot.querySelector('[part=row-grip]'),
);
// This is refused, which shows that the policy is in force.
document.head.append(Object.assign(document.createElement('style'), { textContent: 'i { order: 1 }' }));
