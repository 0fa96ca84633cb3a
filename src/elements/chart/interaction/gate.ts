import type { ReactiveController } from 'lit';
import { OnDemand } from '../../../engine/data/on-demand.js';
import { asError } from '../../../engine/data/runner.js';
import { afterPaint } from '../../../ui/after-paint.js';
import type { ChartHit, ChartPointQuery, Input, InteractionClient, InteractiveHost } from './contract.js';
import type { Interaction } from './interaction.js';

const interactionCode = new OnDemand('interaction', () => import('./interaction.js'));

const SETTINGS = 'tooltip tooltipTemplate crosshair selectionMode crossFilter selection filter'.split(' ');
const INPUT = 'pointerdown pointermove pointerup pointerout click keydown focusin focusout'.split(' ');

/** Loads a chart's interaction after its first paint, or at its first use. Input that comes sooner waits for it. */
export class InteractionGate<T> implements ReactiveController {
  /** The loading, while something that `updateComplete` promises depends on it. */
  pending?: Promise<void>;
  readonly #host: InteractiveHost<T>;
  readonly #client: InteractionClient<T>;
  #interaction?: Interaction<T>;
  #early: Input[] = [];
  #wanted?: ChartPointQuery<T> | null;
  #loading?: Promise<void>;
  #hasFailed = false;
  #isPlanned = false;

  constructor(host: InteractiveHost<T>, client: InteractionClient<T>) {
    this.#host = host;
    this.#client = client;
    host.addController(this);
    for (const name of SETTINGS) host.core.quietProperties.add(name);
  }

  get selection(): ChartHit<T> | null {
    return this.#interaction?.selection.hit ?? null;
  }

  select(query: ChartPointQuery<T> | null): void {
    if (this.#interaction) this.#interaction.selection.assign(query);
    else this.#wanted = query;
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    for (const type of INPUT) this.#host.renderRoot.addEventListener(type, this.#hear);
  }

  hostUpdated(): void {
    const host = this.#host;
    if (this.#interaction || this.#hasFailed || !host.isConnected) return;
    if (host.filter || this.#wanted !== undefined || host.view.currentItem !== null) this.pending ??= this.#load();
    else if (host.core.plot && !host.core.pending && !this.#isPlanned) {
      this.#isPlanned = true;
      void afterPaint().then(() => this.#load());
    }
  }

  readonly #hear = (event: Event): void => {
    const { target } = event;
    if (!(target instanceof Element) || this.#hasFailed) return;
    if (this.#interaction) return this.#interaction.hear([event, target]);
    // By the time that the key is acted on, the page would have scrolled.
    const isOurs =
      event instanceof KeyboardEvent && target.matches('.plot') && /^(Arrow|Page|Home|End| )/.test(event.key);
    if (isOurs && !event.altKey) event.preventDefault();
    this.#early.push([event, target]);
    this.pending ??= this.#load();
  };

  #load(): Promise<void> {
    return (this.#loading ??= interactionCode
      .load()
      .then(({ Interaction }) => {
        const interaction = (this.#interaction = new Interaction(this.#host, this.#client));
        if (this.#wanted !== undefined) interaction.selection.assign(this.#wanted);
        for (const input of this.#early) interaction.hear(input);
      })
      .catch((cause) => {
        this.#hasFailed = !this.#interaction;
        this.#client.error(asError(cause));
      })
      .then(() => {
        this.#early = [];
        this.pending = this.#wanted = undefined;
      }));
  }
}
