/** The light DOM container that a cell shows, if a template draws it. */
export const containerOf = (cell) => cell?.querySelector('slot')?.assignedElements()[0];
export const contentAt = (grid, row, col) => containerOf(grid.getCellElement(row, col));

/** The text that a cell shows, whether a template draws it or not. */
export const shownIn = (cell) => (containerOf(cell) ?? cell)?.textContent.trim();
export const shownAt = (grid, row, col) => shownIn(grid.getCellElement(row, col));
export const containers = (grid) => [...grid.querySelectorAll(':scope > [data-qd-content]')];
export const rowHeightAt = (grid, row) => grid.getCellElement(row, 0).parentElement.offsetHeight;

export const column = (binding, children = '', attributes = '') =>
  `<qd-grid-column binding="${binding}" ${attributes}>${children}</qd-grid-column>`;
export const template = (slot, markup, attributes = '') =>
  `<template slot="${slot}" ${attributes}>${markup}</template>`;

export function templateElement(slot, markup) {
  return Object.assign(document.createElement('template'), { slot, innerHTML: markup });
}
