import { OnDemand } from './on-demand.js';

export const distinctCode = new OnDemand('value lists', () => import('./distinct.js'));

/** A chart imports this module itself, so its first drawing waits for no request. */
export const columnsCode = new OnDemand('columns', () => import('./record-columns.js'));
