import { fixture } from '@open-wc/testing';
import './host-element.js';

export { isTemplateContainer } from '../../../src/ui/templates/outlet.ts';
export { registerFunction } from 'quadrille-ui/grid';

export async function settled(host) {
  await Promise.resolve();
  while (!(await host.updateComplete));
}

export async function show(host, ...contexts) {
  host.contexts = contexts;
  await settled(host);
  return host;
}

/** A host in English with a template property. */
export async function mountHost(template, ...contexts) {
  const host = await fixture('<template-host lang="en-US"></template-host>');
  host.template = template;
  return show(host, ...contexts);
}

export function templateElement(markup) {
  const template = document.createElement('template');
  template.slot = 'item';
  template.innerHTML = markup;
  return template;
}

/** A host in English with a `<template slot="item">` child. */
export async function mountWithChild(markup, ...contexts) {
  const host = await mountHost(undefined, ...contexts);
  host.append(templateElement(markup));
  await settled(host);
  return host;
}

/** The text that each row really shows, through its slot. */
export const rowTexts = (host) =>
  [...host.shadowRoot.querySelectorAll('div')].map(
    (row) => (row.querySelector('slot')?.assignedElements()[0] ?? row).textContent,
  );
