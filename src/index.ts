export * from './elements/data/index.js';
export * from './elements/grid/index.js';
export * from './elements/grid/pager/index.js';
export * from './elements/input/index.js';
export * from './elements/tree/index.js';
export * from './engine/data/index.js';
export * from './engine/format/index.js';
