export * from './color/index.js';
export * from './date/index.js';
export * from './form/index.js';
export * from './list/index.js';
export * from './menu/index.js';
export * from './number/index.js';
export * from './popup/index.js';
export * from './text/index.js';
