import type { Group } from '../../../engine/data/view.js';
import { createPart } from '../../../ui/dom.js';
import type { ResolvedColumn } from '../columns/resolved-column.js';
import type { GridCore } from '../grid-core.js';
import { fillLabel, type LabelTexts } from './group-label.js';
import { INDENT, indent, paintToggle } from './toggle.js';

/** How many groups of each level are read, and how many of the longest among them are laid out. */
const SAMPLE = 50;
const CANDIDATES = 3;

type Label = LabelTexts & { readonly key: string };

const lengthOf = (label: Label): number => Object.values(label).join('').length;

/** Finds how wide the labels of groups are, by laying the longest out in their own styles. */
export class LabelWidths<T> {
  #inputs: readonly unknown[] = [];
  #basis = '';
  #width = 0;

  constructor(
    readonly core: GridCore<T>,
    readonly labelOf: (group: Group<T>, first: ResolvedColumn<T>) => Label,
  ) {}

  widthOf(groups: readonly Group<T>[]): number {
    const { model, surface } = this.core;
    const inputs = [groups, model.columns.visible, surface.fitter.metrics];
    if (inputs.some((input, index) => input !== this.#inputs[index])) this.#measure(this.#longest(groups));
    this.#inputs = inputs;
    return this.#width;
  }

  /** For each level. */
  #longest(outermost: readonly Group<T>[]): Label[][] {
    const [first] = this.core.model.columns.visible;
    const levels: Label[][] = [];
    for (let groups = outermost.slice(0, SAMPLE); groups.length;) {
      const labels = groups.flatMap((group) => {
        try {
          return this.labelOf(group, first);
        } catch {
          return []; // The cell reports this when it is drawn.
        }
      });
      levels.push(labels.sort((a, b) => lengthOf(b) - lengthOf(a)).slice(0, CANDIDATES));
      groups = groups.flatMap((group) => group.groups.slice(0, SAMPLE)).slice(0, SAMPLE);
    }
    return levels;
  }

  #measure(levels: readonly Label[][]): void {
    const { fitter } = this.core.surface;
    // Digits are all as wide, so most edits need no layout.
    const basis = JSON.stringify(levels).replace(/\p{Nd}/gu, '0') + JSON.stringify(fitter.metrics);
    if (basis === this.#basis) return;
    this.#basis = basis;
    const rows = levels.flatMap((labels, level) =>
      labels.map((label) => {
        const [row, cell] = [createPart('row'), createPart('cell')];
        row.part.add('group');
        cell.part.add('group-header');
        indent(cell, level * INDENT, undefined);
        cell.append(fillLabel(cell, paintToggle(cell, 'expanded', ''), [new Text(label.key)], label));
        row.append(cell);
        return row;
      }),
    );
    fitter.element.append(...rows);
    this.#width = Math.max(0, ...rows.map(({ offsetWidth }) => offsetWidth + 2));
    for (const row of rows) row.remove();
  }
}
