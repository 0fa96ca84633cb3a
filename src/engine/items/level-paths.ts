import { splitAtCommas } from './item-values.js';

/** One path for all levels, or one for each: an array, or names with commas between. The last serves all deeper ones. */
export type LevelPaths = string | readonly string[];

export const listOfPaths = (paths: LevelPaths | null | undefined): string[] => splitAtCommas(String(paths ?? ''));

export const pathAt = (paths: readonly string[], level: number): string | undefined =>
  paths.length ? paths[Math.min(level, paths.length - 1)] : undefined;
