import { describeFormControl } from '../../../support/form-control-contract.js';
import { press } from '../../../support/grid.js';
import { BY_ID, cities } from './lists.js';

const data = { attributes: BY_ID, setUp: (list) => (list.itemsSource = cities()) };
const single = {
  first: { value: 4, attribute: '4', posted: ['4'] },
  second: { value: 2, attribute: '2', posted: ['2'] },
};
const several = {
  empty: { value: [], posted: [] },
  first: { value: [1, 4], attribute: '1,4', posted: ['1', '4'] },
  second: { value: [2], attribute: '2', posted: ['2'] },
};

describe('with one choice', () => {
  describeFormControl('qd-list-box', {
    ...data,
    ...single,
    empty: { value: null, posted: [] },
    enter: () => press('ArrowDown'),
  });

  describeFormControl('qd-combo-box', {
    children: '<qd-option value="s">Small</qd-option><qd-option value="l">Large</qd-option>',
    empty: { value: null, posted: [''] },
    first: { value: 's', attribute: 's', posted: ['s'] },
    second: { value: 'l', attribute: 'l', posted: ['l'] },
    enter: () => press('l', 'Enter'),
  });
});

describe('when editable', () => {
  describeFormControl('qd-combo-box', {
    ...data,
    ...single,
    attributes: `${BY_ID} editable`,
    empty: { value: null, posted: [''] },
    enter: () => press('z', 'u', 'Enter'),
    badText: 'qq',
  });
});

describe('with several choices', () => {
  describeFormControl('qd-list-box', {
    ...data,
    ...several,
    attributes: `${BY_ID} multiple`,
    enter: () => press('ArrowDown', 'Space'),
  });

  describeFormControl('qd-multi-select', { ...data, ...several, enter: () => press('z', 'Enter', 'Escape') });
});
