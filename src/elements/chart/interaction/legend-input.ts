import type { LegendEntry } from '../../../engine/chart/plot.js';
import type { Emphasis } from '../../../engine/scene/scene.js';
import { logicalKey } from '../../../ui/keys.js';
import type { Stage } from './stage.js';

/** Makes the legend one stop for Tab with arrows inside, and brings out the marks of the entry that is pointed at. */
export class LegendInput<T> {
  readonly #stage: Stage<T>;
  #stop = 0;
  #pointed?: string;

  constructor(stage: Stage<T>) {
    this.#stage = stage;
  }

  get #buttons(): HTMLButtonElement[] {
    return [...this.#stage.host.renderRoot.querySelectorAll<HTMLButtonElement>('.legend > button')];
  }

  /** After the legend was rendered. */
  sync(): void {
    const buttons = this.#buttons;
    const stop = Math.min(this.#stop, buttons.length - 1);
    buttons.forEach((button, i) => (button.tabIndex = i === stop ? 0 : -1));
  }

  hear(event: Event, button: HTMLButtonElement): void {
    const buttons = this.#buttons;
    const index = buttons.indexOf(button);
    const entry = this.#stage.core.plot?.legend[index];
    if (event instanceof KeyboardEvent) this.#press(event, buttons, index);
    else if (event.type === 'focusin') {
      this.#stop = index;
      this.sync();
      if (button.matches(':focus-visible')) this.#point(entry);
    } else if (event.type === 'focusout') this.#point(undefined);
    else if (event instanceof PointerEvent && event.pointerType !== 'touch') {
      if (event.type === 'pointermove') this.#point(entry);
      const { relatedTarget } = event;
      if (event.type === 'pointerout' && !(relatedTarget instanceof Node && button.contains(relatedTarget)))
        this.#point(undefined);
    }
  }

  emphasis(): Emphasis | undefined {
    const { core } = this.#stage;
    const entry = core.plot?.legend.find(({ id }) => id === this.#pointed);
    const all = core.plot?.series;
    if (!entry || !all || core.isHidden(entry)) return undefined;
    if (entry.has) return (_, point) => (entry.has?.(point) ? undefined : 'dimmed');
    const own = all.findIndex((series) => 'id' in series && series.id === entry.id);
    if (own >= 0) return (series) => (series === own ? undefined : 'dimmed');
    // The entry is a slice, or whatever else a kind of chart tells apart by colour.
    const isOwn = new Set<string>();
    for (const { series, points, fills, fill } of core.scene?.marks ?? []) {
      Array.from(points ?? [], (point, i) => (fills?.[i] ?? fill) === entry.color && isOwn.add(`${series} ${point}`));
    }
    return isOwn.size ? (series, point) => (isOwn.has(`${series} ${point}`) ? undefined : 'dimmed') : undefined;
  }

  #point(entry: LegendEntry | undefined): void {
    if (entry?.id === this.#pointed) return;
    this.#pointed = entry?.id;
    this.#stage.core.repaint();
  }

  #press(event: KeyboardEvent, buttons: readonly HTMLButtonElement[], index: number): void {
    const [before, after] = [index + buttons.length - 1, index + 1];
    const targets = {
      ArrowLeft: before,
      ArrowUp: before,
      ArrowRight: after,
      ArrowDown: after,
      Home: 0,
      End: buttons.length - 1,
    };
    const target = new Map(Object.entries(targets)).get(logicalKey(event, this.#stage.host));
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    buttons[target % buttons.length].focus();
  }
}
