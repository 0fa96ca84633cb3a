import { findTemplates } from '../../../ui/templates/find-templates.js';
import type { ColumnOptions } from './column-options.js';

/** Whether a column has something of its own to show in a group's row. */
export const showsInGroups = <T>(options: ColumnOptions<T>): boolean =>
  !!(options.aggregate || options.groupTemplate || (options instanceof Element && findTemplates(options).has('group')));
