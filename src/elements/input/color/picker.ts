import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { format } from '../../../engine/format/index.js';
import { icon } from '../../../ui/icon-template.js';
import { logicalKey } from '../../../ui/keys.js';
import { clamp } from '../../../ui/scroll/search.js';
import { styleProperties } from '../../../ui/style-properties.js';
import { readColor } from './css-color.js';
import { hexToHsv, hsvToHex, type Hsv } from './hsv.js';
import type { ColorText } from './palette.js';

const PIPETTE = 'm9 4.5 2.5 2.5M10.5 6l2.4-2.4a1.06 1.06 0 0 0-1.5-1.5L9 4.5l-6 6V13h2.5l6-6';

/** Not every browser has it, and TypeScript does not describe it. */
declare const EyeDropper: (new () => { open(): Promise<{ sRGBHex: string }> }) | undefined;

export interface PickerClient {
  readonly text: ColorText;
  locale(): string | undefined;
  /** The user has moved a control. */
  pick(hex: string): void;
  /** The user has pressed Enter. */
  accept(hex: string): void;
}

/** The controls that mix a colour: an area of saturation and brightness, and sliders for hue and opacity. */
export class Picker {
  readonly #client: PickerClient;
  /** Finer than the value, and remembers the hue of a grey. */
  #hsv: Hsv = { hue: 220, saturation: 0.8, brightness: 0.85, alpha: 1 };

  constructor(client: PickerClient) {
    this.#client = client;
  }

  render(value: string, hasAlpha: boolean): TemplateResult {
    if (value && value !== hsvToHex(this.#hsv)) this.#hsv = hexToHsv(value, this.#hsv);
    if (!hasAlpha) this.#hsv = { ...this.#hsv, alpha: 1 };
    const { text } = this.#client;
    const { hue, saturation, brightness, alpha } = this.#hsv;
    const percent = (share: number): string => format(share, 'p0', this.#client.locale());
    const opaque = hsvToHex({ ...this.#hsv, alpha: 1 });
    const look = { '--_hue': hue, '--_x': saturation, '--_y': 1 - brightness, '--_opaque': opaque };
    return html`<div class="picker" part="picker" @keydown=${this.#keyPressed} ${styleProperties(look)}>
      <div class="area" part="area" @pointerdown=${this.#pressed} @pointermove=${this.#dragged}>
        <div
          class="thumb"
          role="slider"
          tabindex="0"
          aria-label=${text('colorArea')}
          aria-valuenow=${Math.round(100 * saturation)}
          aria-valuetext=${text('colorAreaValue', { saturation: percent(saturation), brightness: percent(brightness) })}
          @keydown=${this.#keyPressedOnArea}
        ></div>
      </div>
      <div class="mixers">
        ${
          typeof EyeDropper === 'undefined'
            ? nothing
            : html`<button
                type="button"
                class="action"
                part="eye-dropper"
                title=${text('pickFromScreen')}
                aria-label=${text('pickFromScreen')}
                @click=${this.#pickFromScreen}
              >
                ${icon(PIPETTE)}
              </button>`
        }
        <div class="sliders">
          ${this.#renderSlider('hue', hue, 360, `${Math.round(hue)}°`, (to) => ({ hue: to }))}
          ${hasAlpha ? this.#renderSlider('opacity', 100 * alpha, 100, percent(alpha), (to) => ({ alpha: to / 100 })) : nothing}
        </div>
      </div>
    </div>`;
  }

  #renderSlider(
    name: 'hue' | 'opacity',
    value: number,
    max: number,
    spoken: string,
    change: (to: number) => Partial<Hsv>,
  ): TemplateResult {
    const moved = (event: Event): void => {
      // The field raises its own, once the value is right.
      event.stopPropagation();
      if (event.target instanceof HTMLInputElement) this.#change(change(event.target.valueAsNumber));
    };
    return html`<input
      type="range"
      class="slider ${name}"
      part="slider ${name}"
      max=${max}
      aria-label=${this.#client.text(name)}
      aria-valuetext=${spoken}
      .value=${live(String(Math.round(value)))}
      @input=${moved}
    />`;
  }

  #change(change: Partial<Hsv>): void {
    this.#hsv = { ...this.#hsv, ...change };
    this.#client.pick(hsvToHex(this.#hsv));
  }

  readonly #pressed = (event: PointerEvent): void => {
    const area = event.currentTarget;
    if (event.button || !(area instanceof HTMLElement)) return;
    event.preventDefault();
    area.setPointerCapture(event.pointerId);
    area.querySelector<HTMLElement>('.thumb')?.focus();
    this.#dragged(event);
  };

  readonly #dragged = ({ currentTarget: area, pointerId, clientX, clientY }: PointerEvent): void => {
    if (!(area instanceof HTMLElement) || !area.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = area.getBoundingClientRect();
    const across = clamp((clientX - left) / width, 0, 1);
    this.#change({
      saturation: getComputedStyle(area).direction === 'rtl' ? 1 - across : across,
      brightness: 1 - clamp((clientY - top) / height, 0, 1),
    });
  };

  readonly #keyPressedOnArea = (event: KeyboardEvent): void => {
    if (!(event.target instanceof Element) || event.altKey) return;
    const step = event.shiftKey ? 0.1 : 0.01;
    const moves: Partial<Record<string, [across: number, up: number]>> = {
      ArrowLeft: [-step, 0],
      ArrowRight: [step, 0],
      ArrowDown: [0, -step],
      ArrowUp: [0, step],
      PageDown: [0, -0.1],
      PageUp: [0, 0.1],
      Home: [-1, 0],
      End: [1, 0],
    };
    const move = moves[logicalKey(event, event.target)];
    if (!move) return;
    event.preventDefault();
    const { saturation, brightness } = this.#hsv;
    this.#change({ saturation: clamp(saturation + move[0], 0, 1), brightness: clamp(brightness + move[1], 0, 1) });
  };

  readonly #keyPressed = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.target instanceof HTMLButtonElement) return;
    event.preventDefault();
    this.#client.accept(hsvToHex(this.#hsv));
  };

  readonly #pickFromScreen = async (): Promise<void> => {
    // It rejects when the user gives up.
    const picked = await (EyeDropper && new EyeDropper().open().catch(() => undefined));
    const color = picked && readColor(picked.sRGBHex);
    if (color) this.#change({ ...hexToHsv(color.hex, this.#hsv), alpha: this.#hsv.alpha });
  };
}
