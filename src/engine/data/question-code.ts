import { OnDemand } from './on-demand.js';

export const distinctCode = new OnDemand('value lists', () => import('./distinct.js'));

/** Charts bring this with them, so that their first drawing does not wait for it. */
export const columnsCode = new OnDemand('columns', () => import('./record-columns.js'));
