import { expect } from '@open-wc/testing';
import { readCsv } from 'quadrille-ui/csv';

/** The error that a promise rejects with. */
export const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It did not fail.'),
    (error) => error,
  );

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

export const bytesOf = (binary) => Uint8Array.from(binary, (character) => character.charCodeAt(0));

export function utf16(text, littleEndian = true) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Reads cells as the column `v` of a file, beside a column of words. */
export async function readColumn(cells, options, delimiter = ',') {
  const text = [`k${delimiter}v`, ...cells.map((cell) => `x${delimiter}"${cell.replaceAll('"', '""')}"`)].join('\n');
  const table = await readCsv(text, { locale: 'en-US', ...options });
  return { ...table, ...table.columns[1], values: table.items.map(({ v }) => v) };
}
