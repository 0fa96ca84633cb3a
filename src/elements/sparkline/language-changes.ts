import { messageListeners } from '../../ui/messages.js';

const listeners = new Set<() => void>();
let observer: MutationObserver | undefined;

/** Tells of any new `lang` or messages. One observer serves all, since a grid makes sparklines as it scrolls. */
export function followLanguage(element: Element, listener: () => void): void {
  observer ??= new MutationObserver(() => listeners.forEach((each) => each()));
  for (let root: Node | undefined = element.getRootNode(); root;) {
    observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    root = root instanceof ShadowRoot ? root.host.getRootNode() : undefined;
  }
  listeners.add(listener);
  messageListeners.add(listener);
}

export function stopFollowingLanguage(listener: () => void): void {
  listeners.delete(listener);
  messageListeners.delete(listener);
  if (!listeners.size) observer?.disconnect();
}
