export * from '../common.js';
