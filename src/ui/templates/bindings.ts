import type { Expression, Scope } from '../../engine/expression/compile.js';
import { compileExpression } from '../../engine/expression/compile.js';
import { compileInterpolation, type Interpolation } from '../../engine/expression/interpolation.js';
import type { Environment } from './environment.js';
import { toText } from './lit-content.js';
import { droppedUrl, refusedBinding, safeUrl, sinkOf } from './sinks.js';

export interface BindingScope {
  readonly environment: Environment;
  readonly scope: Scope;
}

/** Attaches a binding to an element of one instance, and returns what brings it up to date. */
export type Binder = (element: Element) => (context: object) => void;

type Read = (context: object) => unknown;

const UNSET = Symbol();

const soleExpression = ({ strings, expressions }: Interpolation): Expression | undefined =>
  expressions.length === 1 && !strings.join('').trim() ? expressions[0] : undefined;

/** A value as text. A function's text would be its source, which nobody means to show. */
export function valueText(value: unknown, environment: Environment): string {
  if (typeof value !== 'function') return toText(value);
  environment.warn(`A template shows the function "${value.name}" as text. Call it, or check the name’s spelling.`);
  return '';
}

/** The value itself if the expression stands alone, else text. */
function reader({ strings, expressions }: Interpolation, isStyle: boolean, { scope, environment }: BindingScope): Read {
  if (expressions.length === 1 && !strings.join('')) return (context) => expressions[0](context, scope);
  // Data that stands for the value of one declaration must not start another.
  const isCssValue = expressions.map((_, index) => isStyle && /[^;\s]\s*$/.test(strings.slice(0, index + 1).join('')));
  return (context) =>
    expressions.reduce((text, expression, index) => {
      const value = valueText(expression(context, scope), environment);
      return text + (isCssValue[index] ? value.replace(/[\\;]/g, '\\$&') : value) + strings[index + 1];
    }, strings[0]);
}

/** As in Lit, a value is written when it changes, and an object always. So an update leaves typed text alone. */
function writer(read: Read, write: (element: Element, value: unknown) => void): Binder {
  return (element) => {
    let last: unknown = UNSET;
    return (context) => {
      const value = read(context);
      if (!Object.is(value, last) || (typeof value === 'object' && value)) write(element, (last = value));
    };
  };
}

const isListenerObject = (value: unknown): value is EventListenerObject =>
  typeof value === 'object' && value !== null && 'handleEvent' in value && typeof value.handleEvent === 'function';

function eventBinder(type: string, expression: Expression, { scope, environment }: BindingScope): Binder {
  return (element) => {
    let context: object;
    element.addEventListener(type, (event) => {
      try {
        const listener = expression(context, { ...scope, locals: { event } });
        if (typeof listener === 'function') Reflect.apply(listener, environment.host, [event, context]);
        else if (isListenerObject(listener)) listener.handleEvent(event);
      } catch (thrown) {
        environment.fail(thrown);
      }
    });
    return (next) => void (context = next);
  };
}

function warnOfLostCapitals(element: Element, name: string, environment: Environment): void {
  for (let owner: object | null = element; owner; owner = Reflect.getPrototypeOf(owner)) {
    const meant = Object.getOwnPropertyNames(owner).find((other) => other.toLowerCase() === name);
    const kebab = meant?.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (kebab) environment.warn(`HTML drops capitals, so .${name} does not set ${meant}. Write .${kebab}.`);
  }
}

function propertyBinder(name: string, read: Read, environment: Environment): Binder {
  let isChecked = false;
  return writer(read, (element, value) => {
    if (!isChecked && !(name in element)) warnOfLostCapitals(element, name, environment);
    isChecked = true;
    if (!Reflect.set(element, name, value)) environment.warn(`.${name} of <${element.localName}> is read-only.`);
  });
}

function attributeBinder({ name, namespaceURI }: Attr, read: Read, environment: Environment): Binder {
  return writer(read, (element, value) => {
    if (value == null) element.removeAttribute(name);
    else if (namespaceURI) element.setAttributeNS(namespaceURI, name, valueText(value, environment));
    else element.setAttribute(name, valueText(value, environment));
  });
}

/** What binds an attribute such as `title`, `.value`, `?hidden` or `@click`. A refused one gets a warning instead. */
export function createBinder(tag: string, written: string, attribute: Attr, shared: BindingScope): Binder | undefined {
  const { environment, scope } = shared;
  const [prefix] = written;
  const name = prefix === '.' ? written.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()) : written;
  const sink = sinkOf(tag, name);
  if (sink === 'code') return void environment.warn(refusedBinding(tag, written));
  const interpolation = compileInterpolation(attribute.value);

  if (prefix === '@' || prefix === '?') {
    const isBare = prefix === '@' && !interpolation.expressions.length;
    const expression = isBare ? compileExpression(attribute.value) : soleExpression(interpolation);
    if (!expression) return void environment.warn(`${name} on <${tag}> takes one \${…} and no other text.`);
    if (prefix === '@') return eventBinder(name.slice(1), expression, shared);
    return writer(
      (context) => !!expression(context, scope),
      (element, value) => element.toggleAttribute(name.slice(1), value === true),
    );
  }

  const read = reader(interpolation, sink === 'style', shared);
  // Through the CSSOM, which a strict policy allows where it forbids the attribute.
  if (sink === 'style') return writer(read, (element, value) => Reflect.set(element, 'style', toText(value)));

  const readUrl: Read = (context) => {
    const value = read(context);
    const url = safeUrl(tag, name, value);
    if (url === undefined && value !== undefined) environment.warn(droppedUrl(tag, written));
    return url;
  };
  if (prefix !== '.') return attributeBinder(attribute, sink ? readUrl : read, environment);
  if (!sink || tag.includes('-')) return propertyBinder(name.slice(1), sink ? readUrl : read, environment);
  // A link would take a missing value for the address "undefined".
  return writer(readUrl, (element, url) => {
    if (url == null) element.removeAttribute(name.slice(1));
    else Reflect.set(element, name.slice(1), url);
  });
}
