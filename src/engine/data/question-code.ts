import { OnDemand } from './on-demand.js';

export const questionCode = new OnDemand('value lists', () => import('./questions.js'));
