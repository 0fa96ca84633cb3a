import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { OpenDetail, OpenReason } from '../../../ui/popup/open-state.js';
import type { PopupOptions } from '../../../ui/popup/popup-controller.js';
import { popupStyles } from '../../../ui/popup/popup.styles.js';
import { checkSelector, matchOnPath, Target } from '../../../ui/popup/target.js';
import type { Template, TemplateSource } from '../../../ui/templates/template.js';
import { Templates } from '../../../ui/templates/templates.js';
import { theme } from '../../../ui/theme.js';
import { AnchoredElement } from './anchored-element.js';
import { Descriptions, type Description } from './descriptions.js';
import { panelStyles, tooltipStyles } from './popup.styles.js';
import { TooltipGestures } from './tooltip-gestures.js';

/** What a tooltip's template can read. */
export interface TooltipContext {
  /** Null for a tooltip at a point. */
  readonly target: Element | null;
  readonly text: string;
  /** The target's `data-*` attributes, named as in `dataset`. */
  readonly data: Readonly<Record<string, string | undefined>>;
}

const DELAY_MS = 500;

/**
 * A short description that shows while its target is pointed at, focused or held.
 *
 * @tag qd-tooltip
 * @slot - The content, where there is no text and no template.
 * @slot content - A `<template>` for the content, with the context `{ target, text, data }`.
 * @cssprop --qd-tooltip-background - The colour of the tooltip.
 * @cssprop --qd-tooltip-text - The colour of its text.
 * @cssprop --qd-tooltip-max-width - The width at which its text wraps.
 */
export class Tooltip extends AnchoredElement {
  static override styles: CSSResultGroup = [theme, popupStyles, panelStyles, tooltipStyles];

  /** The target, or its id. With a `selector`, it is where to look for targets. */
  @property() for?: string | Element | null;

  /** Makes a target of every element that matches, now or later. */
  @property() selector?: string;

  /** The content, as text. A target's own `data-tooltip` comes before it. */
  @property() text?: string;

  /** Draws the content. */
  @property({ attribute: false }) contentTemplate?: TemplateSource<TooltipContext> | null;

  /** How long the pointer must rest on a target, in milliseconds. */
  @property({ type: Number }) delay = DELAY_MS;

  /** Keeps it from showing and from describing. */
  @property({ type: Boolean }) disabled = false;

  readonly #templates = new Templates(this, {
    warn: (message) => this.warn(message),
    error: (error) => this.onError(error),
  });
  readonly #for: Target = new Target(this, {
    attribute: 'for',
    given: () => this.for,
    attach: () => undefined,
    warn: (message) => this.warn(message),
  });
  readonly #gestures: TooltipGestures = new TooltipGestures(this, {
    targetOf: (event) => this.#targetOf(event),
    current: () => this.open && this.target,
    delay: () => this.delay ?? DELAY_MS,
    show: (target) => this.showAt(target, 'trigger'),
    hide: (reason) => this.setOpen(false, reason),
  });
  readonly #descriptions = new Descriptions(this);
  #watched?: { readonly scope: ParentNode; readonly selector?: string; readonly listening: AbortController };

  /** The element that it is shown for, or would be by `show()`. */
  get target(): Element | null {
    const anchor = this.shownAt ?? (this.selector ? undefined : this.#for.element);
    return anchor instanceof Element ? anchor : null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.role ??= 'tooltip';
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch();
    this.#describe();
  }

  /** @internal */
  protected get popupOptions(): PopupOptions {
    const anchor = this.shownAt ?? this.target ?? undefined;
    return { anchor, placement: 'top', distance: 8, escapesFirst: true, leavesWithAnchor: true };
  }

  protected override setOpen(open: boolean, reason: OpenReason): boolean {
    const isAsAsked = super.setOpen(open && !this.disabled, reason);
    if (!this.open) this.#gestures.closed(reason);
    return isAsAsked && this.open === open;
  }

  protected override onOpening(detail: OpenDetail): boolean {
    return !this.disabled && super.onOpening(detail);
  }

  protected override render(): TemplateResult {
    const { target } = this;
    const text = this.#textOf(target);
    const template = this.#template;
    const data = target instanceof HTMLElement || target instanceof SVGElement ? { ...target.dataset } : {};
    let content: unknown = text ? html`<span class="text" dir="auto">${text}</span>` : html`<slot></slot>`;
    if (template) {
      content = target || this.open ? this.#templates.render(template, { target, text, data }, target) : nothing;
    }
    return html`<div class="popup" part="popup">${this.renderInside(content, true)}</div>
      <slot name="descriptions" hidden></slot>`;
  }

  protected override update(changed: PropertyValues): void {
    this.#watch();
    if (this.open && (this.disabled || !this.#hasContent(this.target))) this.setOpen(false, 'gone');
    super.update(changed);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#describe();
  }

  get #template(): Template<TooltipContext> | undefined {
    return this.#templates.resolve('content', this.contentTemplate);
  }

  #textOf(target: Element | null): string {
    return (target?.getAttribute('data-tooltip') ?? this.text ?? '').trim();
  }

  #hasContent(target: Element | null): boolean {
    const isContent = (node: Node): boolean =>
      node instanceof Element ? !node.slot : node instanceof Text && !!node.data.trim();
    return !!this.#textOf(target) || !!this.#template || [...this.childNodes].some(isContent);
  }

  #targetOf(event: Event): Element | undefined {
    if (!this.#watched) return undefined;
    const { scope, selector } = this.#watched;
    const target = selector ? matchOnPath(event, scope, selector) : this.#for.element;
    const path = event.composedPath();
    // What happens in the target's own popup, or in this one, is not meant for the target.
    const isInPopup = (step: EventTarget): boolean =>
      step === this || (step instanceof Element && step.matches(':popover-open, :modal'));
    return target && !path.slice(0, path.indexOf(target)).some(isInPopup) && this.#hasContent(target)
      ? target
      : undefined;
  }

  #watch(): void {
    const selector = this.selector ? checkSelector(this.selector, (message) => this.warn(message)) : undefined;
    const tree = this.getRootNode();
    const isTree = tree instanceof Document || tree instanceof ShadowRoot;
    const within = this.for ? this.#for.element : selector && isTree ? tree : undefined;
    const scope = this.isConnected && !this.disabled ? within : undefined;
    if (scope === this.#watched?.scope && selector === this.#watched?.selector) return;
    this.#watched?.listening.abort();
    this.#watched = scope && { scope, selector, listening: new AbortController() };
    if (!this.#watched) return;
    const { signal } = this.#watched.listening;
    this.#gestures.listen(this.#watched.scope, signal);
    // Targets and their texts are looked for once a frame at most, however busy the page.
    let frame = 0;
    const changes = new MutationObserver(() => {
      frame ||= requestAnimationFrame(() => {
        frame = 0;
        this.requestUpdate();
      });
    });
    const isDeep = !!selector;
    changes.observe(this.#watched.scope, { subtree: isDeep, childList: isDeep, attributeFilter: ['data-tooltip'] });
    changes.observe(this, { childList: true });
    signal.addEventListener('abort', () => {
      changes.disconnect();
      cancelAnimationFrame(frame);
    });
  }

  #describe(): void {
    const { scope, selector } = this.#watched ?? {};
    const { target: current } = this;
    const targets = [...((selector && scope?.querySelectorAll(selector)) || []), ...(current ? [current] : [])];
    const wanted = new Map<Element, Description>();
    for (const target of this.isConnected && !this.disabled ? targets : []) {
      const text = this.#textOf(target);
      // An icon's tooltip that repeats its name would be read twice.
      if (text && text === target.ariaLabel) continue;
      if (text) wanted.set(target, text);
      else if (this.#template ? target === current : this.#hasContent(target)) wanted.set(target, true);
    }
    this.#descriptions.set(wanted);
  }
}
