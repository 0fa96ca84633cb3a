const violations = [];
const [donut, area] = document.querySelectorAll('qd-chart');
document.addEventListener('securitypolicyviolation', ({ effectiveDirective, target }) => {
  violations.push(effectiveDirective);
  if (target !== document.body) return;
  const canvas = area.shadowRoot.querySelector('canvas');
  const hasInk = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  parent.postMessage({
    fill: getComputedStyle(donut.shadowRoot.querySelector('[part~=slice]')).fill,
    hasInk,
    violations,
  });
});

await import('quadrille-ui/chart');
for (const chart of [donut, area]) {
  chart.itemsSource = [1, 3].map((y) => ({ day: `2025-01-0${y}`, y }));
  await chart.updateComplete;
}
// A deliberate violation shows that the policy is in force, and comes after any other.
document.body.setAttribute('style', 'color:red');
