import { CollectionView } from '../../../engine/data/collection-view.js';
import type { GroupDescription, SortDescription } from '../../../engine/data/query.js';
import type { ColumnPin } from '../columns/column-options.js';

/** What the user has chosen for one column. What is absent is as the page declares it. */
export interface ColumnState {
  readonly name: string;
  /** Present where it is not the name. */
  readonly binding?: string;
  readonly width?: number;
  readonly hidden?: boolean;
  readonly pinned?: ColumnPin | null;
}

/** All that the user has arranged in a grid, as JSON. Each feature adds a section of its own. */
export interface GridState {
  readonly version: number;
  /** In the user's order. */
  readonly columns?: readonly ColumnState[];
  readonly sort?: readonly SortDescription[];
  readonly groups?: readonly GroupDescription[];
  readonly [section: string]: unknown;
}

export const STATE_VERSION = 1;

export function expect(isRight: boolean, subject: string, expected: string, value: unknown): void {
  if (!isRight) throw new TypeError(`${subject} must be ${expected}, not ${JSON.stringify(value)?.slice(0, 60)}.`);
}

/** A copy that holds only what JSON can. `checkState` tells whether one that came from outside is what its type says. */
export const parseState = (text: string): GridState => JSON.parse(text) as GridState;

/** Throws for what is no state, is damaged, or is of a version to come. */
export function checkState(state: GridState): void {
  expect(typeof state === 'object' && !Array.isArray(state), 'it', 'an object', state);
  const { version, columns = [], sort = [], groups = [] } = state;
  expect(Number.isInteger(version) && version > 0, '"version"', 'a whole number from 1', version);
  if (version > STATE_VERSION) {
    throw new RangeError(
      `it is of version ${version}, and this grid reads up to ${STATE_VERSION}. Update quadrille-ui.`,
    );
  }
  for (const [key, list] of Object.entries({ columns, sort, groups }))
    expect(Array.isArray(list), `"${key}"`, 'an array', list);
  for (const column of columns) {
    expect(typeof column?.name === 'string', 'each of "columns"', 'an object with a name', column);
    const { name, width = 0, hidden = false, pinned = null } = column;
    expect(Number.isFinite(width) && width >= 0, `"width" for "${name}"`, 'a number of pixels', width);
    expect(typeof hidden === 'boolean', `"hidden" for "${name}"`, 'true or false', hidden);
    expect([null, 'start', 'end'].includes(pinned), `"pinned" for "${name}"`, 'start, end or null', pinned);
  }
  // A view is the judge of these two.
  Object.assign(new CollectionView([]), { sortDescriptions: sort, groupDescriptions: groups });
}
