import type { ReactiveController } from 'lit';
import { asError } from '../../engine/data/runner.js';
import type { Field } from '../../engine/data/view.js';
import { isBlank } from '../../engine/values/data-type.js';
import { toNumber } from '../../engine/values/to-number.js';
import { toFieldValue } from '../../ui/form/control-value.js';
import type { GaugeSettings } from './gauge-settings.js';
import { Summary, type Answer } from './summary.js';

export interface BoundClient {
  warn(message: string): void;
  error(error: Error): void;
}

/** What a gauge reads from its view, and writes to it: an aggregate, or a field of the current item. */
export class BoundValue<T> implements ReactiveController {
  readonly #host: GaugeSettings<T>;
  readonly #client: BoundClient;
  readonly #summary: Summary<T>;
  #reported?: string;

  constructor(host: GaugeSettings<T>, client: BoundClient) {
    this.#host = host;
    this.#client = client;
    this.#summary = new Summary(() => host.requestUpdate());
    host.addController(this);
  }

  get isBound(): boolean {
    return !!(this.#host.binding || this.#host.aggregate);
  }

  /** The record whose field is shown. */
  get item(): T | null {
    const host = this.#host;
    return host.binding && !host.aggregate ? host.view.currentItem : null;
  }

  get field(): Field | undefined {
    const { binding } = this.#host;
    return binding ? this.#host.view.getField(binding) : undefined;
  }

  get value(): number | null {
    return this.#isUnknown ? null : toNumber(this.#read()?.value);
  }

  get error(): Error | undefined {
    return this.isBound ? (this.#host.view.error ?? this.#read()?.error) : undefined;
  }

  get isBusy(): boolean {
    return this.isBound && (this.#host.view.status === 'loading' || !!this.pending);
  }

  get pending(): Promise<unknown> | undefined {
    return this.#summary.pending;
  }

  get isWritable(): boolean {
    const { item } = this;
    return item !== null && this.#host.view.canSetValue(item, this.#host.binding ?? '') && !this.#isUnknown;
  }

  /** Writes a value as any entry is written: validated, tracked and undoable. Gives the reason if it is refused. */
  write(item: T, entered: number): string | undefined | Promise<string | undefined> {
    const { view, binding } = this.#host;
    const fail = (cause: unknown): string => {
      this.#client.error(asError(cause));
      return asError(cause).message;
    };
    if (!binding) return undefined;
    try {
      const before = view.getValue(item, binding);
      const entry = toFieldValue(typeof before === 'string' && before ? String(entered) : entered, { value: before });
      const refused = view.enterValues([{ item, binding, value: 'value' in entry ? entry.value : entered }]);
      return Array.isArray(refused) ? refused[0]?.message : refused.then(([first]) => first?.message, fail);
    } catch (cause) {
      return fail(cause);
    }
  }

  /** For the host's `willUpdate`. */
  update(): void {
    const host = this.#host;
    const { binding, aggregate } = host;
    if (!host.isConnected) return;
    this.#summary.follow(aggregate ? { view: host.view, binding: binding ?? undefined, aggregate } : undefined);
    const { value, error } = this.#read() ?? {};
    if (error && error.message !== this.#reported && error !== host.view.error) this.#client.error(error);
    this.#reported = error?.message;
    if (this.pending) return;
    if (this.#isUnknown) this.#client.warn(`binding="${binding}" names no field of the data.`);
    else if (!isBlank(value) && toNumber(value) === null) {
      this.#client.warn(`binding="${binding}" does not give a number, so the gauge shows no value.`);
    }
  }

  hostDisconnected(): void {
    this.#summary.stop();
  }

  /** Fields are known from a sample, so one that gives a value is known too. */
  get #isUnknown(): boolean {
    const host = this.#host;
    return !!host.binding && host.view.snapshot.sourceItemCount > 0 && !this.field && !this.#read()?.value;
  }

  #read(): Answer | undefined {
    const { binding, aggregate } = this.#host;
    if (aggregate) return this.#summary.answer;
    const { item } = this;
    try {
      return item === null || !binding ? undefined : { value: this.#host.view.getValue(item, binding) };
    } catch (cause) {
      return { error: asError(cause) };
    }
  }
}
