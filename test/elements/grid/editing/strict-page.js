const violations = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));
addEventListener('error', ({ message }) => violations.push(message));
addEventListener('unhandledrejection', ({ reason }) => violations.push(String(reason)));

await import('quadrille-ui/grid');
const grid = document.querySelector('qd-grid');
grid.addEventListener('qd-error', ({ detail }) => violations.push(detail.message));
grid.itemsSource = [...'abcd'].map((name, index) => ({ name, amount: index + 1, status: 1 }));
grid.itemValidator = ({ amount }, property) => property === 'amount' && amount < 0 && '<i>Too small';
await grid.updateComplete;
grid.select(0, 0);

// One violation on purpose shows that the policy is in force, and comes after any other.
addEventListener('message', () => {
  document.addEventListener('securitypolicyviolation', () => parent.postMessage(violations));
  document.head.append(Object.assign(document.createElement('style'), { textContent: 'p {}' }));
});
parent.postMessage('ready');
