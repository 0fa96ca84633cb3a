export const formTexts = {
  noRecord: 'No record is selected',
  records: 'Records',
  firstRecord: 'First record',
  previousRecord: 'Previous record',
  nextRecord: 'Next record',
  lastRecord: 'Last record',
  recordPosition: '{position} of {count}',
  unreadableNumber: 'Enter a number.',
  unreadableDate: 'Enter a date.',
  unreadableBoolean: 'Enter true or false.',
};
