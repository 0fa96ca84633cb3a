/** An element's first `<template>` child for each slot, also those that arrive through a `<slot>`. */
export function findTemplates(host: Element, visit?: (child: Element) => void): Map<string, HTMLTemplateElement> {
  const byName = new Map<string, HTMLTemplateElement>();
  for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
    if (child.localName !== 'template' && child.localName !== 'slot') continue;
    visit?.(child);
    for (const template of child instanceof HTMLSlotElement ? child.assignedElements({ flatten: true }) : [child]) {
      const name = child.slot || template.slot;
      if (template instanceof HTMLTemplateElement && !byName.has(name)) byName.set(name, template);
    }
  }
  return byName;
}
