import { sendKeys } from '@web/test-runner-commands';
import 'quadrille-ui/input/date';
import { describeFormControl } from '../../../support/form-control-contract.js';
import { press } from '../../../support/grid.js';

const sample = (value) => ({ value, attribute: value, posted: [value] });
const empty = { value: '', posted: [''] };
const typed = (first, second, text, badText) => ({
  empty,
  first: sample(first),
  second: sample(second),
  enter: () => sendKeys({ type: text }),
  badText,
});

describeFormControl('qd-input-date', typed('2025-03-15', '2024-02-29', '2/29/2024', '2/30/2025'));
describeFormControl('qd-input-time', typed('09:05:30', '14:30', '2:30pm', '25:00'));
describeFormControl('qd-input-date-time', typed('2025-03-15T09:05', '2024-02-29T14:30', '2/29/2024 14:30', '3/1/2025'));
describeFormControl(
  'qd-input-date-range',
  typed('2025-03-01/2025-03-15', '2024-02-01/2024-02-29', '2/1/24-2/29/24', '3/9/25-3/1/25'),
);
describeFormControl('qd-calendar', {
  attributes: 'min="2025-03-01" max="2025-03-31"',
  empty,
  first: sample('2025-03-15'),
  second: sample('2025-03-30'),
  async enter(calendar) {
    calendar.focus();
    await press('Home', 'Enter');
  },
  enterSubmits: false,
});
