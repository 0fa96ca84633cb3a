import { ReactiveElement } from 'lit';

/** Whom to tell when a child's settings change. Kept outside the class, since it is not part of its API. */
export const configOwners = new WeakMap<Element, () => void>();

/** A child that draws nothing, and holds settings for its parent: a column, a series, an axis. */
export class ConfigElement extends ReactiveElement {
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this;
  }

  /** @internal */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    const [name, before] = change;
    if (name !== undefined && !Object.is(before, Reflect.get(this, name))) configOwners.get(this)?.();
  }
}
