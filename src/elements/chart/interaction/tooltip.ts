import { render } from 'lit';
import { asError } from '../../../engine/data/runner.js';
import type { MarkHit } from '../../../engine/scene/hit-test.js';
import { createPart } from '../../../ui/dom.js';
import { place, type PopupPlacement } from '../../../ui/popup/placement.js';
import { findTemplates } from '../../../ui/templates/find-templates.js';
import type { TemplateOutlet } from '../../../ui/templates/outlet.js';
import type { Templates } from '../../../ui/templates/templates.js';
import type { ChartTooltipContext } from './contract.js';
import type { Picture } from './points.js';
import type { Stage } from './stage.js';
import { contextOf, usualContent } from './tooltip-content.js';

export interface TooltipClient {
  /** The code for templates has come. */
  ready(): void;
  /** The page has scrolled under the tooltip. */
  scrolled(): void;
  /** The user wants it gone. */
  dismissed(): void;
}

/** Where a tooltip stands: beside a place in the scene. */
export interface TooltipSpot {
  readonly x: number;
  readonly y: number;
  readonly placement: PopupPlacement;
  readonly distance: number;
}

/** The panel that describes points. It is in the top layer, and never takes the pointer. */
export class Tooltip<T> {
  readonly element = createPart('tooltip');
  readonly #stage: Stage<T>;
  readonly #client: TooltipClient;
  #templates?: Templates;
  #outlet?: TemplateOutlet<ChartTooltipContext<T>>;
  #isAsked = false;
  #hasFailed = false;
  #showing?: AbortController;

  constructor(stage: Stage<T>, client: TooltipClient) {
    this.#stage = stage;
    this.#client = client;
    this.element.classList.add('popup');
    this.element.popover = 'manual';
    // The live region says the same, and only for the keyboard.
    this.element.ariaHidden = 'true';
  }

  /** Asks for the code for templates if the chart has one, and tells whether that is still on its way. */
  prepare(): boolean {
    const { host, client } = this.#stage;
    if (this.#templates || this.#hasFailed || !(host.tooltipTemplate || findTemplates(host).has('tooltip')))
      return false;
    if (this.#isAsked) return true;
    this.#isAsked = true;
    void import('../../../ui/templates/templates.js')
      .then(
        ({ Templates }) => void (this.#outlet = (this.#templates = new Templates(host, client)).createOutlet()),
        (cause) => {
          this.#hasFailed = true;
          client.error(asError(cause));
        },
      )
      .then(this.#client.ready);
    return true;
  }

  show(picture: Picture<T>, mark: MarkHit, marks: readonly MarkHit[], { x, y, ...options }: TooltipSpot): void {
    const { element } = this;
    const stage = this.#stage;
    if (this.prepare() || !element.isConnected) return this.hide();
    const template = this.#templates?.resolve('tooltip', stage.host.tooltipTemplate);
    if (template) this.#outlet?.show(template, contextOf(picture, mark, marks), `${mark.series} ${mark.point}`);
    else this.#outlet?.clear();
    render(template ? this.#outlet?.slot : usualContent(stage, picture, mark, marks), element);
    if (!this.#showing) this.#watch((this.#showing = new AbortController()).signal);
    if (!element.matches(':popover-open')) element.showPopover();
    void place(element, { ...options, anchor: stage.toWindow(x, y), mayCover: true });
  }

  hide(): void {
    if (!this.#showing) return;
    this.#showing.abort();
    this.#showing = undefined;
    this.#outlet?.clear();
    if (this.element.matches(':popover-open')) this.element.hidePopover();
  }

  #watch(signal: AbortSignal): void {
    const { host, plotBox } = this.#stage;
    const options = { signal, capture: true, passive: true };
    const { scrolled, dismissed } = this.#client;
    // A scroll does not leave the shadow root that it happens in.
    for (let root: Node = host.getRootNode(); ; root = root.host.getRootNode()) {
      root.addEventListener('scroll', scrolled, options);
      if (!(root instanceof ShadowRoot)) break;
    }
    const isOutside = (event: Event) => !plotBox || !event.composedPath().includes(plotBox);
    window.addEventListener('pointerdown', (event) => isOutside(event) && dismissed(), options);
    window.addEventListener('keydown', (event) => event.key === 'Escape' && isOutside(event) && dismissed(), options);
  }
}
