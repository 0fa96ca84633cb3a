export { compileExpression, type Expression, type Scope } from './compile.js';
export { registerFunction, type ExpressionFunction, type FunctionScope } from './functions.js';
export { compileInterpolation, type Interpolation } from './interpolation.js';
