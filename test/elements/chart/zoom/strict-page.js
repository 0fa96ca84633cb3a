const violations = [];
const made = {};
document.addEventListener('securitypolicyviolation', ({ effectiveDirective, target }) => {
  violations.push(effectiveDirective);
  if (target === document.body) parent.postMessage({ ...made, violations });
});

await import('quadrille-ui/chart');
const [chart, selector] = document.body.children;
const positionOf = (element, part) => getComputedStyle(element.shadowRoot.querySelector(`[part~=${part}]`)).position;
chart.itemsSource = [1, 3, 2, 4].map((y) => ({ y }));
await selector.updateComplete;
made.type = (await chart.toPng()).type;
made.hasHeader = (await chart.toSvg()).includes('>Strict</text>');
made.button = positionOf(chart, 'zoom-reset');
made.window = positionOf(selector, 'window');
// A deliberate violation shows that the policy is in force, and comes after any other.
document.body.setAttribute('style', 'color:red');
