export const numberTexts = {
  numberIncrease: 'Increase',
  numberDecrease: 'Decrease',
  numberUnread: 'Enter a number, such as {example}.',
  numberTooPrecise: 'This number has more digits than can be kept. Use at most 15.',
  numberTooLow: 'Enter {min} or more.',
  numberTooHigh: 'Enter {max} or less.',
  numberBetweenSteps: 'The nearest valid values are {below} and {above}.',
  numberOffStep: 'The nearest valid value is {nearest}.',
  maskIncomplete: 'Complete it as {form}.',
  maskMismatch: 'Use the form {form}.',
  maskRefused: '{character} does not fit here.',
};
