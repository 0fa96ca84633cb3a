/** What each of the family's entry points exports. */
export { setMessages, type Messages } from '../../ui/messages.js';
export type { ErrorDetail } from '../../ui/quadrille-element.js';
export type { OpenDetail, OpenReason } from '../../ui/popup/open-state.js';
