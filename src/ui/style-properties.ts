import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

type Properties = Readonly<Record<`--${string}`, string | number>>;

class StyleProperties extends Directive {
  render(_properties: Properties): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [properties]: [Properties]): unknown {
    if (element instanceof HTMLElement || element instanceof SVGElement) {
      for (const [name, value] of Object.entries(properties)) element.style.setProperty(name, String(value));
    }
    return noChange;
  }
}

/** Sets custom properties on an element. Lit's `styleMap` first writes an attribute, which a strict policy refuses. */
export const styleProperties = directive(StyleProperties);
