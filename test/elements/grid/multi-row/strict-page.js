const violations = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));

await Promise.all([import('quadrille-ui/grid/multi-row'), import('quadrille-ui/grid/merge')]);
const [lines, merged] = document.querySelectorAll('qd-multi-row-grid, qd-grid');
lines.columns = [{ header: '<b>', columns: [{ binding: 'a' }, { binding: 'b' }] }];
lines.headerLayout = 'both';
lines.itemsSource = merged.itemsSource = [1, 2].map((b) => ({ a: '<i>', b }));
await Promise.all([lines.updateComplete, merged.updateComplete]);
const result = [
  [lines.getCellElement(-2, 0).textContent, lines.getCellElement(0, 1).offsetTop],
  [merged.getCellElement(0, 0).textContent, merged.getCellElement(0, 0).offsetHeight],
];

// One violation on purpose shows that the policy is in force, and comes after any other.
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  if (violatedDirective === 'style-src-elem') parent.postMessage({ result, violations });
});
document.head.append(Object.assign(document.createElement('style'), { textContent: 'b { order: 9 }' }));
