import { isSubmitButton } from '../../../ui/form/submission.js';

/**
 * Does for a slotted `<form method="dialog">` what a `<dialog>` does for one of its own: calls `close` with the value
 * of the button, unless a listener anywhere on the event's way cancels it.
 */
export function closeOnDialogSubmit(event: SubmitEvent, host: Element, close: (value?: string) => void): void {
  const { target: form, submitter } = event;
  if (!(form instanceof HTMLFormElement)) return;
  // A field named "method" hides the property.
  const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  const path = event.composedPath();
  const isDialog = (step: EventTarget): boolean => step instanceof HTMLDialogElement;
  if (method?.toLowerCase() !== 'dialog' || path.find(isDialog) !== host.shadowRoot?.querySelector('dialog')) return;
  const ended = new AbortController();
  const finish = (heard: Event): void => {
    if (heard !== event || !(event.cancelBubble || event.currentTarget === path.at(-1))) return;
    ended.abort();
    if (event.defaultPrevented) return;
    // The browser would close a native dialog further out.
    event.preventDefault();
    close(isSubmitButton(submitter) ? (submitter.getAttribute('value') ?? undefined) : undefined);
  };
  for (const step of path) step.addEventListener('submit', finish, ended);
  setTimeout(() => ended.abort());
}
