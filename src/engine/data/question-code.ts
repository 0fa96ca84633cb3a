import { OnDemand } from './on-demand.js';

export const distinctCode = new OnDemand('value lists', () => import('./distinct.js'));

/** A chart asks for this along with its own code, so that its first drawing waits no longer. */
export const columnsCode = new OnDemand('columns', () => import('./record-columns.js'));
