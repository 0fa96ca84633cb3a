/** What every entry point whose elements take templates exports. */
export { registerFunction, type ExpressionFunction, type FunctionScope } from '../../engine/expression/functions.js';
export type { Template, TemplateInstance, TemplateSource } from './template.js';
