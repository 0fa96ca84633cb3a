export { setMessages, type Messages } from '../../ui/messages.js';
