/**
 * Finds what CSS colours come to inside a chart, for a canvas, which knows no `var()`. Each has an element of its own
 * whose colour is in transition, so that an event tells when the theme has changed it.
 */
export function probeColors(parent: HTMLElement, colors: Iterable<string>): (color: string) => string {
  const list = [...colors];
  while (parent.children.length > list.length) parent.lastChild?.remove();
  const probes = list.map((color, i) => {
    const known = parent.children[i];
    if (known instanceof HTMLElement && known.dataset.color === color) return known;
    const probe = document.createElement('i');
    probe.dataset.color = probe.style.color = color;
    if (known) known.replaceWith(probe);
    else parent.append(probe);
    return probe;
  });
  const resolved = new Map(list.map((color, i) => [color, getComputedStyle(probes[i]).color]));
  return (color) => resolved.get(color) ?? color;
}
