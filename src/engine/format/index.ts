export { createFormatter, format } from './format.js';
export { formatDefaults, parse } from './parse.js';
export type { FormatOptions, FormatSpec, Formatter, ParseOptions } from './options.js';
