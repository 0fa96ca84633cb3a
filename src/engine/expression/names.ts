export const CONSTANTS = new Map<string, unknown>(
  [true, false, null, undefined, NaN, Infinity].map((value) => [String(value), value]),
);

/** Words that mean something else in JavaScript, and so cannot be names here. */
export const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends finally for
  function if import in instanceof new return super switch this throw try typeof var void while with yield`.split(
    /\s+/,
  ),
);

/** Whether `text` can be the name of a value or a function. */
export const isName = (text: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text) && !RESERVED.has(text) && !CONSTANTS.has(text);
