const report = { fills: [], selected: [], violations: [] };
document.addEventListener('securitypolicyviolation', ({ effectiveDirective, target }) => {
  report.violations.push(effectiveDirective);
  if (target === document.body) parent.postMessage(report);
});

await Promise.all([import('quadrille-ui/radar'), import('quadrille-ui/sunburst')]);
for (const chart of document.querySelectorAll('[palette]')) {
  chart.itemsSource = ['<img src=x>', 'b', 'c'].map((name, i) => ({ name, y: 3 - i }));
  await chart.updateComplete;
  report.fills.push(getComputedStyle(chart.shadowRoot.querySelector('[part~=mark]')).fill);
  chart.focus();
  for (const key of ['Home', 'Enter']) {
    chart.shadowRoot.querySelector('[part=plot]').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    await chart.updateComplete;
  }
  report.selected.push(chart.selection?.name);
}
// This violation comes last, and shows that the policy is in force.
document.body.setAttribute('style', 'color:red');
