import { define } from '../../../ui/define.js';
import '../date/index.js';
import '../number/index.js';
import '../text/index.js';
import { Form } from './form.js';

define('qd-form', Form);

export { setMessages, type Messages } from '../../../ui/messages.js';
export type { ErrorDetail } from '../../../ui/quadrille-element.js';
export { Form };
export type { FormField } from './made-fields.js';

declare global {
  interface HTMLElementTagNameMap {
    'qd-form': Form;
  }
}
