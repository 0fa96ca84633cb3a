import type { View } from '../engine/data/view.js';
import { selfAndAncestors } from './ancestors.js';

/** Raised on the document, so that two copies of the package hear each other. */
export const DATA_SOURCE_EVENT = 'qd-internal-data-source';

/** Tells bound elements to look for their source again, as one has come, gone or been renamed. */
export function announceDataSource(source: Element): void {
  source.ownerDocument.dispatchEvent(new Event(DATA_SOURCE_EVENT));
}

export function isView<T>(value: unknown): value is View<T> {
  return value instanceof EventTarget && 'snapshot' in value;
}

/** The view that an element offers, once it is defined. */
export function viewOf<T>(source: Element | undefined): View<T> | undefined {
  return source && 'view' in source && isView<T>(source.view) ? source.view : undefined;
}

/** The element with this id in the nearest tree that has one or, with no id, the enclosing `<qd-data>` or a data-bound parent. */
export function findDataSource(element: Element, id: string | undefined): Element | undefined {
  for (const ancestor of selfAndAncestors(element)) {
    const root = ancestor.parentNode;
    if (!id) {
      if (ancestor.localName === 'qd-data' || (ancestor === element.parentNode && 'itemsSource' in ancestor))
        return ancestor;
    } else if (root instanceof Document || root instanceof ShadowRoot) {
      const source = root.getElementById(id);
      if (source && source !== element) return source;
    }
  }
  return undefined;
}
