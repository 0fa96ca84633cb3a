const violations = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));

await import('quadrille-ui/grid');
const grid = document.querySelector('qd-grid');
grid.lastElementChild.cellTemplate = '<b style="order: ${value + 1}">${text}</b>';
grid.addEventListener('qd-format-item', ({ detail }) => (detail.cell.style.order = '7'));
grid.itemsSource = [{ name: '<i>', n: 2 }];
await grid.updateComplete;
grid.invalidate();
await grid.updateComplete;
const drawn = [...grid.querySelectorAll('b'), grid.getCellElement(0, 0)];
const result = drawn.map((element) => `${element.textContent} ${getComputedStyle(element).order}`);

// One violation on purpose shows that the policy is in force, and comes after any other.
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  if (violatedDirective === 'style-src-elem') parent.postMessage({ result, violations });
});
document.head.append(Object.assign(document.createElement('style'), { textContent: 'b { order: 9 }' }));
