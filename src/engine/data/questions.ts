export { distinct } from './distinct.js';
