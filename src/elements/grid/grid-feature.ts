import type { LitElement } from 'lit';
import { QuadrilleElement } from '../../ui/quadrille-element.js';
import { GridCore, gridCores } from './grid-core.js';
import type { GridExtension } from './grid-extension.js';

const isCore = <T>(core: unknown): core is GridCore<T> => core instanceof GridCore;

/** The parts of a grid, or undefined for any other element. */
export function coreOf<T>(grid: Element): GridCore<T> | undefined {
  const core = gridCores.get(grid);
  return isCore<T>(core) ? core : undefined;
}

/** An element that adds a feature to the grid that it stands in. A change to any of its properties redraws that grid. */
export abstract class GridFeature<T> extends QuadrilleElement {
  /** @internal Undefined while it stands in no grid. */
  protected core?: GridCore<T>;

  /** Called by the grid when it finds this element among its children. */
  extendGrid(grid: Element): GridExtension<T> {
    const core = coreOf<T>(grid);
    if (!core)
      throw new TypeError(`<${this.localName}> and its grid come from two copies of the package. Load only one.`);
    this.core = core;
    const extension = this.createExtension(core);
    const dispose = extension.dispose?.bind(extension);
    extension.dispose = () => {
      dispose?.();
      if (this.core === core) this.core = undefined;
    };
    this.requestUpdate();
    return extension;
  }

  /** @internal */
  protected abstract createExtension(core: GridCore<T>): GridExtension<T>;

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    const [name, before] = change;
    if (name !== undefined && !Object.is(before, Reflect.get(this, name))) this.core?.model.invalidate();
  }
}
