import { selfAndAncestors } from '../ancestors.js';

/** A form's records are what its lists, menus and trees are fields of, and not what they offer. */
export function takesEnclosingData(element: Element): boolean {
  for (const { localName } of selfAndAncestors(element)) {
    if (localName === 'qd-data' || localName === 'qd-form') return localName === 'qd-data';
  }
  return true;
}
