import type { Scope } from '../../engine/expression/compile.js';
import { findFunction } from '../../engine/expression/functions.js';
import { compileInterpolation } from '../../engine/expression/interpolation.js';
import { checkMarkupLater } from '../markup-check.js';
import { createBinder, valueText, type BindingScope } from './bindings.js';
import { ContentPart } from './content-part.js';
import type { Environment } from './environment.js';
import { createContentGuard } from './lit-content.js';
import { restoreCase } from './markup-string.js';
import { sharesContainer } from './shared-container.js';
import { isCodeElement, refusedBinding } from './sinks.js';
import type { Template } from './template.js';

type Update = (context: object) => void;

/** A binding of the node at a place in every copy of the content. */
interface Hole {
  readonly node: Node;
  readonly isProperty?: boolean;
  attach(copy: Node, parts: ContentPart[]): Update | undefined;
}

function createScope(environment: Environment): Scope {
  const awaited = new Set<string>();
  return {
    get locale() {
      return environment.locale;
    },
    unknown(message, name, isCalled) {
      if (!isCalled) environment.warn(message);
      if (!isCalled || awaited.has(name)) return;
      // The page's script often registers its functions just after the elements first draw.
      awaited.add(name);
      checkMarkupLater(() => findFunction(name) || environment.warn(message), new AbortController().signal);
    },
  };
}

/** Cuts a text node into its fixed pieces and one empty node for each expression. */
function textHoles(text: Text, { scope, environment }: BindingScope): Hole[] {
  const parent = text.parentElement?.localName ?? '';
  if (isCodeElement(parent)) {
    environment.warn(refusedBinding(parent));
    text.data = '';
    return [];
  }
  const guard = createContentGuard(environment);
  const { strings, expressions } = compileInterpolation(text.data);
  const nodes = expressions.map(() => new Text());
  text.replaceWith(...strings.flatMap((fixed, index) => [fixed, nodes[index]]).filter(Boolean));
  return expressions.map((expression, index) => ({
    node: nodes[index],
    attach(copy, parts) {
      if (!(copy instanceof Text)) return undefined;
      const part = new ContentPart(copy, environment.host, guard);
      parts.push(part);
      return (context) => {
        const value = expression(context, scope);
        part.set(typeof value === 'function' ? valueText(value, environment) : value);
      };
    },
  }));
}

/** Takes the bound attributes off an element, so that no copy ever loads `${src}`. */
function attributeHoles(element: Element, shared: BindingScope): Hole[] {
  const tag = element.localName;
  return [...element.attributes].flatMap((attribute) => {
    const name = restoreCase(attribute.name);
    const isMisplaced = name.includes('${');
    if (!isMisplaced && !/^([.?@]|style$)/.test(name) && !attribute.value.includes('${')) return [];
    element.removeAttributeNode(attribute);
    if (isMisplaced) shared.environment.warn(`\${…} cannot name an attribute of <${tag}>. Write ?name="\${…}".`);
    const bind = !isMisplaced && createBinder(tag, name, attribute, shared);
    if (!bind) return [];
    const attach = (copy: Node) => (copy instanceof Element ? bind(copy) : undefined);
    return { node: element, isProperty: name.startsWith('.'), attach };
  });
}

/** Every node inside `root` in document order. A nested `<template>` keeps its content apart, for its own element. */
function descendants(root: Node, found: Node[] = []): Node[] {
  for (let node = root.firstChild; node; node = node.nextSibling) {
    found.push(node);
    descendants(node, found);
  }
  return found;
}

/**
 * Compiles markup with `${…}` in it. The content is cut up in the course of it.
 *
 * @throws SyntaxError if an expression cannot be read.
 */
export function markupTemplate(content: DocumentFragment, environment: Environment): Template<object> {
  const shared = { environment, scope: createScope(environment) };
  content.normalize();
  const holes = descendants(content).flatMap((node) => {
    if (node instanceof Element) return attributeHoles(node, shared);
    return node instanceof Text && node.data.includes('${') ? textHoles(node, shared) : [];
  });
  // Properties come last: a select's value needs its options, and a range's value its limits.
  holes.sort((a, b) => Number(!!a.isProperty) - Number(!!b.isProperty));
  const nodes = descendants(content);
  const places = holes.map(({ node }) => nodes.indexOf(node));
  const hasCustomElements = nodes.some((node) => node instanceof Element && node.localName.includes('-'));

  const template: Template<object> = {
    mount(container, context) {
      // Custom elements may add children as they wake, so they stay inert until the holes are found.
      const fragment = hasCustomElements ? content.cloneNode(true) : document.importNode(content, true);
      const copies = descendants(fragment);
      if (hasCustomElements) customElements.upgrade(document.adoptNode(fragment));
      const parts: ContentPart[] = [];
      const updates = holes.map((hole, index) => hole.attach(copies[places[index]], parts));
      const update: Update = (next) => updates.forEach((each) => each?.(next));
      const dispose = (): void => parts.forEach((part) => part.dispose());
      try {
        update(context);
      } catch (thrown) {
        dispose();
        throw thrown;
      }
      container.append(fragment);
      return { update, dispose };
    },
  };
  if (!hasCustomElements) sharesContainer.add(template);
  return template;
}
