const TYPED_INTO = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

export function isSubmitButton(target: unknown): target is HTMLButtonElement | HTMLInputElement {
  return (
    (target instanceof HTMLButtonElement || target instanceof HTMLInputElement) && /submit|image/.test(target.type)
  );
}

/** Does what Enter does in a native field: presses the form's first submit button, or submits a form of one field. */
export function submitImplicitly(form: HTMLFormElement): void {
  const root = form.getRootNode();
  // A form's `elements` leaves out image buttons, and a field named "elements" hides it.
  const all = root instanceof Element || root instanceof Document || root instanceof DocumentFragment ? root : form;
  const controls = [...all.querySelectorAll('*')].filter((element) => 'form' in element && element.form === form);
  const button = controls.find(isSubmitButton);
  if (button) return button.click();
  const fields = controls.filter((element) =>
    element instanceof HTMLInputElement
      ? TYPED_INTO.test(element.type)
      : 'placeholder' in element && element.shadowRoot,
  );
  if (fields.length <= 1) HTMLFormElement.prototype.requestSubmit.call(form);
}
