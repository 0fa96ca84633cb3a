const NOT_FIELDS = /^(button|submit|reset|image|file)$/;

export const nameOf = (control: Element): string => control.getAttribute('name') ?? '';

function holdsValue(element: Element): boolean {
  if (element instanceof HTMLInputElement) return !NOT_FIELDS.test(element.type);
  if (element.localName.includes('-')) return 'value' in element || 'checked' in element;
  return element.matches('select, textarea, output');
}

/** The controls with a name inside an element, but not those inside another form, grid or control. */
export function findNamedControls(parent: Element): Element[] {
  const children =
    parent instanceof HTMLSlotElement ? parent.assignedElements({ flatten: true }) : [...parent.children];
  return children.flatMap((child) => {
    if (nameOf(child) && holdsValue(child)) return child;
    return 'itemsSource' in child ? [] : findNamedControls(child);
  });
}

/** Whether the browser finds what is in a control valid. A control that is no form control always is. */
export function isValid(control: Element): boolean {
  const validity: unknown = Reflect.get(control, 'validity');
  return !(validity instanceof ValidityState) || validity.valid || Reflect.get(control, 'willValidate') === false;
}

export function callMethod(control: Element, name: 'setCustomValidity' | 'reportValidity', ...given: string[]): void {
  const method: unknown = Reflect.get(control, name);
  if (typeof method === 'function') Reflect.apply(method, control, given);
}

/** The attribute that stops the user from changing a control. HTML has no read-only checkbox or select. */
export function lockOf(control: Element): 'readonly' | 'disabled' {
  const isTypedInto = control.matches('textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color])');
  return isTypedInto || 'readonly' in control ? 'readonly' : 'disabled';
}
