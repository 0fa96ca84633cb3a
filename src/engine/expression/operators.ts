/** Operands may be of any type, and JavaScript converts them. Calling them numbers lets the operators be written. */
export type Operand = number;

export const UNARY: Readonly<Record<string, (value: Operand) => unknown>> = {
  '!': (value) => !value,
  '-': (value) => -value,
  '+': (value) => +value,
};

/** The right side is a function, as `&&`, `||` and `??` may not need it. */
type Binary = readonly [precedence: number, apply: (left: Operand, right: () => Operand) => unknown];

export const BINARY: Readonly<Record<string, Binary>> = {
  '??': [1, (left, right) => left ?? right()],
  '||': [1, (left, right) => left || right()],
  '&&': [2, (left, right) => left && right()],
  /* eslint-disable eqeqeq -- These are the loose operators. */
  '==': [3, (left, right) => left == right()],
  '!=': [3, (left, right) => left != right()],
  /* eslint-enable eqeqeq */
  '===': [3, (left, right) => left === right()],
  '!==': [3, (left, right) => left !== right()],
  '<': [4, (left, right) => left < right()],
  '>': [4, (left, right) => left > right()],
  '<=': [4, (left, right) => left <= right()],
  '>=': [4, (left, right) => left >= right()],
  '+': [5, (left, right) => left + right()],
  '-': [5, (left, right) => left - right()],
  '*': [6, (left, right) => left * right()],
  '/': [6, (left, right) => left / right()],
  '%': [6, (left, right) => left % right()],
  '**': [7, (left, right) => left ** right()],
};
