const violations = [];
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));

await import('quadrille-ui/data-element');
const { writeCsv } = await import('quadrille-ui/csv');
const [json, csv] = document.querySelectorAll('qd-data');
await Promise.all([json.updateComplete, csv.updateComplete]);
const result = { count: json.view.itemCount, text: await writeCsv(csv.view), display: getComputedStyle(csv).display };

// One violation on purpose shows that the policy is in force, and comes after any other.
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  if (violatedDirective === 'style-src-attr') parent.postMessage({ ...result, violations });
});
document.body.setAttribute('style', 'color: red');
