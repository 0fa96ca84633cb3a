import { noChange, nothing, type TemplateResult } from 'lit';
import type { Environment } from './environment.js';
import { scanMarkup } from './scan-markup.js';
import { droppedUrl, isCodeElement, refusedBinding, safeUrl, sinkOf } from './sinks.js';

/** A place in a Lit template where values are not content: an attribute, or the inside of a `<script>`. */
interface Binding {
  readonly tag: string;
  readonly name?: string | undefined;
  readonly sink: ReturnType<typeof sinkOf>;
  /** The index of its first value. */
  readonly first: number;
  /** The text around its values. */
  readonly strings: readonly string[];
}

interface DirectiveResult {
  readonly values: readonly unknown[];
}

/** A noncharacter, which no real text holds. */
const HOLE = '\uFDD0';

/** For each value of a template, its binding. Content has none. */
const layouts = new WeakMap<TemplateStringsArray, (Binding | undefined)[]>();

function layoutOf(strings: TemplateStringsArray): (Binding | undefined)[] {
  let layout = layouts.get(strings);
  if (layout) return layout;
  layouts.set(strings, (layout = []));
  const markup = strings.join(HOLE);
  for (const { tag, name, index, value } of scanMarkup(markup)) {
    const first = markup.slice(0, index).split(HOLE).length - 1;
    const sink = name ? sinkOf(tag, name) : isCodeElement(tag) ? 'code' : undefined;
    const binding = { tag, name, sink, first, strings: (name === HOLE ? name : value).split(HOLE) };
    for (let hole = 1; hole < binding.strings.length; hole++) layout[first + hole - 1] = binding;
  }
  return layout;
}

// JSON can hold Lit's field names, but neither a function nor an array with a field.
const isResult = (value: object): value is TemplateResult =>
  '_$litType$' in value && 'strings' in value && Array.isArray(value.strings) && 'raw' in value.strings;
const isDirective = (value: unknown): value is DirectiveResult =>
  typeof value === 'object' && !!value && '_$litDirective$' in value && typeof value._$litDirective$ === 'function';
const isLitValue = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && (isResult(value) || isDirective(value));
const isIterable = (value: object): value is Iterable<unknown> => Symbol.iterator in value;
const isGenerator = (value: unknown): value is Generator =>
  typeof value === 'object' && value !== null && Reflect.get(value, Symbol.toStringTag) === 'Generator';
const holdsLitValue = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(holdsLitValue) : isLitValue(value) || isGenerator(value);

/** Whether a value needs Lit to draw it. Anything else is text. */
export const isContent = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && (value instanceof Node || isLitValue(value) || isIterable(value));

export const toText = (value: unknown): string => (value == null || value === nothing ? '' : String(value));

type Check = (value: unknown) => unknown;

/** Checks a directive's arguments, and what its functions and promises give later. */
function directiveChecker(check: Check): (result: DirectiveResult) => DirectiveResult {
  // Directives compare their arguments with the last ones, so each gets the same stand-in every time.
  const standIns = new WeakMap<object, unknown>();
  const checkArgument: Check = (value) => {
    if (typeof value !== 'function' && !(value instanceof Promise)) return check(value);
    if (!standIns.has(value)) {
      const standIn =
        value instanceof Promise
          ? value.then(check)
          : new Proxy(value, { apply: (target, self, values) => check(Reflect.apply(target, self, values)) });
      standIns.set(value, standIn);
    }
    return standIns.get(value);
  };
  return (result) => ({ ...result, values: result.values.map(checkArgument) });
}

/** Holds what a function returns to the rules of markup templates, before Lit draws it. */
export function createContentGuard(environment: Environment): Check {
  const urlCheckers = new WeakMap<Binding, ReturnType<typeof directiveChecker>>();

  // A directive's other arguments, such as the items of `repeat`, are not content.
  const guardDirective = directiveChecker(function guardArgument(value): unknown {
    if (isGenerator(value) || (Array.isArray(value) && holdsLitValue(value))) return Array.from(value, guardArgument);
    return isLitValue(value) ? guard(value) : value;
  });

  function guardUrlDirective(binding: Binding, result: DirectiveResult): DirectiveResult {
    const checker =
      urlCheckers.get(binding) ??
      directiveChecker((value) => {
        if (isDirective(value)) return guardUrlDirective(binding, value);
        const isUrl = typeof value === 'string' || value instanceof URL;
        return isUrl && checkUrl(binding, value) === undefined ? nothing : value;
      });
    urlCheckers.set(binding, checker);
    return checker(result);
  }

  function checkUrl({ tag, name = '' }: Binding, value: unknown): unknown {
    const url = safeUrl(tag, name, value);
    if (url === undefined) environment.warn(droppedUrl(tag, name));
    return url;
  }

  function guardUrl(binding: Binding, values: readonly unknown[], index: number): unknown {
    const { strings, first, name } = binding;
    const value = values[index];
    if (isDirective(value)) return guardUrlDirective(binding, value);
    if (value == null || typeof value === 'symbol') return value;
    // Lit would set a property to undefined, which a link takes for the address "undefined".
    const dropped = name?.startsWith('.') && strings.length === 2 ? '' : nothing;
    if (strings.join('') === '' && strings.length === 2) return checkUrl(binding, value) ?? dropped;
    const texts = values
      .slice(first, first + strings.length - 1)
      .map((each) => (isDirective(each) ? '' : toText(each)));
    return checkUrl(binding, String.raw({ raw: strings }, ...texts)) === undefined ? dropped : texts[index - first];
  }

  function guardResult(result: TemplateResult): TemplateResult {
    const layout = layoutOf(result.strings);
    const values = result.values.map((value, index, all) => {
      const binding = layout.at(index);
      if (!binding) return guard(value);
      if (binding.sink === 'url') return guardUrl(binding, all, index);
      if (binding.sink !== 'code') return value;
      environment.warn(refusedBinding(binding.tag, binding.name));
      // `nothing` removes an attribute, but would set a property to undefined.
      return binding.name?.startsWith('.') ? noChange : nothing;
    });
    return { ...result, values };
  }

  function guard(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || value instanceof Node) return value;
    if (isResult(value)) return guardResult(value);
    if (isDirective(value)) return guardDirective(value);
    return isIterable(value) ? Array.from(value, guard) : String(value);
  }

  return guard;
}
