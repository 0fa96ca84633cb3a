import { OnDemand } from './on-demand.js';

/** The one way from the rest of the view into `trees/`, apart from types. */
export const treeCode = new OnDemand('trees', () => import('./trees/index.js'));
