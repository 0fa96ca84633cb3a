import { dateKindOf } from './date-kind.js';

/** What a field holds. */
export type DataType = 'string' | 'number' | 'boolean' | 'date';

export const DATA_TYPES: readonly DataType[] = ['string', 'number', 'boolean', 'date'];

/** Blanks sort last, are skipped by aggregates and show as empty cells. */
export function isBlank(value: unknown): boolean {
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return value === null || value === undefined || value === '' || Number.isNaN(value);
}

/** The type of one value. Blanks and objects have none. */
export function dataTypeOf(value: unknown): DataType | undefined {
  if (isBlank(value)) return undefined;
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (dateKindOf(value)) return 'date';
  return typeof value === 'string' ? 'string' : undefined;
}
