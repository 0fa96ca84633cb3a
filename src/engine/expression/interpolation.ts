import { compileExpression, type Expression } from './compile.js';
import { ExpressionSyntaxError } from './syntax-error.js';

/** Text with holes. As in a tagged template, there is one more string than there are expressions. */
export interface Interpolation {
  readonly strings: readonly string[];
  readonly expressions: readonly Expression[];
}

/** A `\${`, or a `${` with its source and the first `}` outside quotes. Without that `}`, it runs to the end. */
export const HOLE = /\\\$\{|\$\{((?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|[^}])*)(\}?)/g;

/** Reads text with `${…}` in it. `\${` stands for the characters `${`. */
export function compileInterpolation(text: string): Interpolation {
  const strings = [''];
  const expressions: Expression[] = [];
  let end = 0;
  for (const { 0: hole, 1: source, 2: brace, index } of text.matchAll(HOLE)) {
    strings[expressions.length] += text.slice(end, index);
    end = index + hole.length;
    if (hole[0] === '\\') {
      strings[expressions.length] += '${';
    } else if (brace) {
      expressions.push(compileExpression(source));
      strings.push('');
    } else {
      throw new ExpressionSyntaxError(
        source,
        source.length,
        'The closing } is missing. In a <template>, put a space after <, and use quotes other than the attribute’s. Write \\${ for a plain ${.',
      );
    }
  }
  strings[expressions.length] += text.slice(end);
  return { strings, expressions };
}
