export { readCsv } from './read-csv.js';
export { writeCsv, type CsvWriteOptions } from './write-csv.js';
export type { CsvReadOptions } from './options.js';
export { ReadError, type ReadWarning, type Table, type TableColumn } from '../table.js';
