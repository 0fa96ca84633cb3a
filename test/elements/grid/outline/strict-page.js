const violations = [];
const result = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  violations.push(violatedDirective);
  if (result.length) parent.postMessage({ result, violations });
});

await import('quadrille-ui/grid');
const grid = document.querySelector('qd-grid');
grid.itemsSource = [{ name: '<b>', children: [{ name: '<i>' }] }];
grid.view.groupDescriptions = [{ binding: 'name' }];
await grid.updateComplete;
const [group, child] = [0, 2].map((row) => grid.getCellElement(row, 0));
result.push(
  group.textContent,
  child.textContent,
  getComputedStyle(group.parentElement).position,
  getComputedStyle(child).paddingLeft,
);
// One violation on purpose shows that the policy is in force.
document.head.append(Object.assign(document.createElement('style'), { textContent: 'b { order: 9 }' }));
