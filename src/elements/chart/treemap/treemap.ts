import { drawTiles } from '../../../engine/chart/hierarchy/tiles.js';
import { HierarchyChart, type HierarchyLook } from '../hierarchy/hierarchy-chart.js';

/**
 * Draws nested or grouped data as tiles within tiles, whose areas are their sizes.
 *
 * @tag qd-treemap
 * @csspart tile - A leaf, or a branch whose children are not drawn; also `mark`.
 * @csspart branch - The frame and the header around a branch's children; also `mark`.
 * @csspart branch-label - The text in such a header; also `data-label`.
 */
export class Treemap<T = unknown> extends HierarchyChart<T> {
  /** @internal */
  protected override look(): HierarchyLook<T> {
    return { order: 'descending', labels: this.binding ? '{name}\n{value}' : '{name}', draw: drawTiles };
  }
}
