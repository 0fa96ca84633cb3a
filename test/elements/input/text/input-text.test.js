import { sendKeys } from '@web/test-runner-commands';
import 'quadrille-ui/input/text';
import { describeFormControl } from '../../../support/form-control-contract.js';

describeFormControl('qd-input-text', {
  empty: { value: '', posted: [''] },
  first: { value: 'Ada', attribute: 'Ada', posted: ['Ada'] },
  second: { value: 'a <b> c', attribute: 'a <b> c', posted: ['a <b> c'] },
  enter: () => sendKeys({ type: 'a <b> c' }),
});
