import { LitElement } from 'lit';
import { selfAndAncestors } from './ancestors.js';
import { languageOf } from './language.js';
import { coreTexts, messageListeners, translate, type Messages, type MessageValues } from './messages.js';

export interface ErrorDetail {
  readonly message: string;
  readonly error: Error;
}

/** Told of each event just before it is raised, as no listener can be added for events of every name. */
export const emitListeners = new Set<(type: string) => void>();

/**
 * What all Quadrille elements share: the inherited language, messages, events and warnings.
 *
 * @fires {CustomEvent<ErrorDetail>} qd-error - Something failed; `detail.message` names the cause.
 */
export class QuadrilleElement extends LitElement {
  #locale: string | undefined;
  #ancestry?: MutationObserver;
  readonly #warned = new Set<string>();
  readonly #redraw = (): void => this.requestUpdate();

  /** The language from the nearest `lang` attribute. Undefined means the browser's. */
  protected get locale(): string | undefined {
    return this.#locale;
  }

  override connectedCallback(): void {
    this.#readLanguage();
    this.#ancestry = new MutationObserver(() => this.#readLanguage());
    for (const element of selfAndAncestors(this)) this.#ancestry.observe(element, { attributeFilter: ['lang', 'dir'] });
    messageListeners.add(this.#redraw);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#ancestry?.disconnect();
    messageListeners.delete(this.#redraw);
  }

  /** Raises an event, and tells whether it went uncancelled. */
  protected emit(type: `qd-${string}`, detail?: unknown, { cancelable = type.endsWith('ing') } = {}): boolean {
    for (const listener of emitListeners) listener(type);
    return this.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));
  }

  /** Raises `qd-error`. */
  protected onError(error: Error): void {
    this.emit('qd-error', { message: error.message, error } satisfies ErrorDetail);
  }

  /** Points out a mistake in the page's markup, once. */
  protected warn(message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    console.warn(`<${this.localName}>: ${message}`);
  }

  /** A built-in text in this element's language. */
  protected message(key: keyof Messages, values?: MessageValues): string {
    return translate(coreTexts, key, this.locale, values);
  }

  /**
   * Gives a function like `message` for a family's own texts.
   *
   * @internal
   */
  protected translator<K extends keyof Messages>(
    english: Readonly<Record<K, string>>,
  ): (key: K, values?: MessageValues) => string {
    return (key, values) => translate(english, key, this.locale, values);
  }

  /** Passes values that were set before the element was defined to the setters that they would otherwise hide. */
  protected upgradeProperties(...names: string[]): void {
    for (const name of names) {
      if (!Object.hasOwn(this, name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  #readLanguage(): void {
    this.#locale = languageOf(this, (lang) =>
      this.warn(`lang="${lang}" is not a language tag such as "en-US", so the browser's language is used.`),
    );
    this.requestUpdate();
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'qd-error': CustomEvent<ErrorDetail>;
  }
}
