/** Text whose every character counts: strings, unquoted URLs, and escapes with the space that may end them. */
const VERBATIM = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\((?!\s*["'])(?:\\.|[^)\\])*\)|\\[\da-f]{1,6}\s?|\\./;
const GAP = /(?:[ \t\r\n]|\/\*.*?\*\/)+/;
const TOKEN = new RegExp(`(${VERBATIM.source})|${GAP.source}`, 'gis');

/**
 * Removes comments and the white space that cannot matter. It parses no rule and no value, so it is as safe for
 * syntax that is newer than it, and for fragments, as for a whole stylesheet.
 */
export function minifyCss(text) {
  let verbatimEnd = -1;
  return text.replace(TOKEN, (token, verbatim, start) => {
    const end = start + token.length;
    if (verbatim) {
      verbatimEnd = end;
      return token;
    }
    const before = start === verbatimEnd ? '' : text.charAt(start - 1);
    const after = text.charAt(end);
    // `--empty: ;` needs its space in older browsers.
    if (before === ':' && /[;}]/.test(after)) return ' ';
    // Spaces stay before `:` and `(` and around `+` and `-`: selectors, queries and calc() depend on them.
    if (/[{};,:(>]/.test(before) || /[{};,)>!]/.test(after)) return '';
    // A comment with no space beside it parts two tokens without being a descendant combinator.
    return token.replace(/\/\*.*?\*\//gs, '') ? ' ' : '/**/';
  });
}
