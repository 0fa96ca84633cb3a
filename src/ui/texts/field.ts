export const fieldTexts = {
  clear: 'Clear',
  valueMissing: 'Fill in this field.',
  tooShort: 'Use at least {count} characters.',
  tooLong: 'Use at most {count} characters.',
  patternMismatch: 'This is not in the requested format.',
  notAnEmail: 'Enter an email address, such as name@example.com.',
  notAUrl: 'Enter a web address, such as https://example.com.',
  badInput: 'This is not a valid value.',
};
