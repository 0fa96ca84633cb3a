import { oneOf } from '../../../engine/chart/plot.js';
import type { MarkHit } from '../../../engine/scene/hit-test.js';
import { coreTexts, translate, type MessageValues } from '../../../ui/messages.js';
import { chartInteractionTexts } from '../../../ui/texts/chart-interaction.js';
import type { ChartCore } from '../chart-core.js';
import type { InteractionClient, InteractiveHost } from './contract.js';
import type { Picture } from './points.js';

const texts = { ...coreTexts, ...chartInteractionTexts };

/** A place in the scene that the user points at, and the point that is meant. */
export interface Pointing {
  readonly x: number;
  readonly y: number;
  readonly mark?: MarkHit;
  readonly by: 'mouse' | 'touch' | 'keys';
}

/** What the parts of a chart's interaction share: the chart, what it shows, and its voice. */
export class Stage<T> {
  readonly host: InteractiveHost<T>;
  readonly client: InteractionClient<T>;
  readonly core: ChartCore<T>;
  readonly voice = document.createElement('div');

  constructor(host: InteractiveHost<T>, client: InteractionClient<T>) {
    this.host = host;
    this.client = client;
    this.core = host.core;
    this.voice.className = 'unseen voice';
    this.voice.setAttribute('aria-live', 'polite');
    this.voice.setAttribute('aria-atomic', 'true');
  }

  get picture(): Picture<T> | undefined {
    const { plot, scene } = this.core;
    return plot && scene && { plot, scene };
  }

  /** The box that has the focus. */
  get plotBox(): HTMLElement | null {
    return this.core.surface.element.parentElement;
  }

  text(key: keyof typeof texts, values?: MessageValues): string {
    return translate(texts, key, this.client.locale(), values);
  }

  announce(text: string): void {
    this.voice.textContent = text;
  }

  /** A setting's value. One that is unknown gets a warning, and counts as the first choice. */
  choice<V>(name: string, choices: readonly V[], value: unknown): V {
    return oneOf(name, choices, value, this.client.warn) ?? choices[0];
  }

  /** The opposite of `core.toScene`. */
  toWindow(x: number, y: number): { x: number; y: number } {
    const { element } = this.core.surface;
    const { left, top, width, height } = element.getBoundingClientRect();
    return { x: left + (x * width) / element.offsetWidth, y: top + (y * height) / element.offsetHeight };
  }
}
