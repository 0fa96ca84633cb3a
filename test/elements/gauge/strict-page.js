const violations = [];
const report = {};
addEventListener('error', ({ message }) => violations.push(message));
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  violations.push(violatedDirective);
  if (violatedDirective === 'style-src-elem') parent.postMessage({ ...report, violations });
});

await Promise.all([import('quadrille-ui/gauge'), import('quadrille-ui/sparkline')]);
const [gauge, sparkline] = document.querySelectorAll('qd-gauge, qd-sparkline');
await Promise.all([gauge.updateComplete, sparkline.updateComplete]);
const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);
Object.assign(report, {
  texts: ['value', 'caption'].map((name) => part(gauge, name).textContent.trim()),
  strokes: [part(gauge, 'range'), part(sparkline, 'line')].map((path) => getComputedStyle(path).stroke),
});

// One violation on purpose shows that the policy is in force, and comes after any other.
document.head.append(Object.assign(document.createElement('style'), { textContent: 'p {}' }));
