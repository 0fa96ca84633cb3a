import { html, LitElement } from 'lit';
import { QuadrilleElement } from '../../../src/ui/quadrille-element.ts';
import { Templates } from '../../../src/ui/templates/templates.ts';

/** Shows each of its contexts in a row. A context's key is its `id`, else its position. */
class TemplateHost extends QuadrilleElement {
  static properties = { template: {}, contexts: { attribute: false } };
  warnings = [];
  errors = [];
  templates = new Templates(this, {
    warn: (message) => this.warnings.push(message),
    error: (error) => this.errors.push(error.message),
  });

  constructor() {
    super();
    this.contexts = [{ text: 'default' }];
  }

  render() {
    const template = this.templates.resolve('item', this.template);
    return this.contexts.map(
      (context, index) =>
        html`<div>${template ? this.templates.render(template, context, context.id ?? index) : 'plain'}</div>`,
    );
  }
}
customElements.define('template-host', TemplateHost);

/** Hands its own children on to a host. */
class TemplateWrapper extends LitElement {
  render() {
    return html`<template-host><slot name="row" slot="item"></slot></template-host>`;
  }
}
customElements.define('template-wrapper', TemplateWrapper);
