import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Problem } from '../../../ui/form/form-control.js';
import type { OpenDetail } from '../../../ui/popup/open-state.js';
import { styleProperties } from '../../../ui/style-properties.js';
import { colorTexts } from '../../../ui/texts/color.js';
import { DropDownField, type DropDown } from '../field/drop-down-field.js';
import { readColor } from './css-color.js';
import { styles } from './input-color.styles.js';
import { defaultSwatches, readSwatches, splitColors, type PaletteEntry, type Swatch } from './palette.js';
import { Picker } from './picker.js';
import { renderSwatches } from './swatches.js';

const OPAQUE_LENGTH = '#rrggbb'.length;

/**
 * A colour, typed as any CSS colour or picked. The value is `#rrggbb`, `#rrggbbaa` where it is not opaque, or empty.
 *
 * @tag qd-input-color
 * @csspart preview - The sample of the colour in the field.
 * @csspart picker - The area and the sliders.
 * @csspart area - The area of saturation and brightness.
 * @csspart slider - A slider. Also `hue` or `opacity`.
 * @csspart eye-dropper - The button that picks from the screen, in browsers that can.
 * @csspart palette - The swatches.
 * @csspart swatch - A colour of the palette. Also `selected`.
 */
export class InputColor extends DropDownField<string> {
  static override styles: CSSResultGroup = [DropDownField.styles, styles];

  /** Allows colours that are not opaque, and shows a slider for that. */
  @property({ type: Boolean }) alpha = false;

  /** The colours on offer, in place of the built-in ones. An empty list shows none. */
  @property({ converter: splitColors }) palette?: readonly PaletteEntry[] | null;

  /** Hides the picker, and makes colours outside the palette invalid. */
  @property({ attribute: 'palette-only', type: Boolean }) paletteOnly = false;

  readonly #text = this.translator(colorTexts);
  readonly #picker = new Picker({
    text: this.#text,
    locale: () => this.locale,
    pick: (hex) => this.#pick(hex),
    accept: (hex) => this.#choose(hex),
  });
  #read?: { readonly palette: unknown; readonly swatches: Swatch[] };
  /** What Escape goes back to, once the picker has changed the value. */
  #beforePicking?: { readonly value: string; readonly badText?: string };

  protected toValue(given: unknown): string {
    return this.parseText(String(given ?? '')) ?? '';
  }

  protected formatValue(value: string): string {
    return value;
  }

  protected parseText(text: string): string | undefined {
    if (!text.trim()) return '';
    const color = readColor(text);
    return color?.isInGamut ? color.hex : undefined;
  }

  protected override get badInputMessage(): string {
    const nearest = readColor(this.text);
    return nearest ? this.#text('colorOutOfGamut', { color: nearest.hex }) : this.#text('notAColor');
  }

  protected override findProblem(): Problem | undefined {
    const { value } = this;
    if (!value) return super.findProblem();
    if (this.paletteOnly) {
      const isOffered = this.#swatches.some(({ hex }) => hex === value);
      return isOffered ? undefined : { flag: 'typeMismatch', message: this.#text('colorNotInPalette') };
    }
    const isAllowed = this.alpha || value.length === OPAQUE_LENGTH;
    return isAllowed ? undefined : { flag: 'typeMismatch', message: this.#text('colorNotOpaque') };
  }

  protected override valueAssigned(given: unknown, isSame: boolean): void {
    super.valueAssigned(given, isSame);
    if (!isSame) this.#beforePicking = undefined;
  }

  protected override valueReset(): void {
    super.valueReset();
    this.#beforePicking = undefined;
  }

  protected get dropDown(): DropDown {
    return { role: 'dialog', label: this.#text('chooseColor') };
  }

  protected override onOpening(detail: OpenDetail): boolean {
    this.commit();
    return super.onOpening(detail);
  }

  protected override popupShown(): void {
    const first = (selector: string): HTMLElement | null | undefined =>
      this.popup?.querySelector<HTMLElement>(selector);
    (first('[aria-selected=true]') ?? first('[tabindex="0"]') ?? this.popup)?.focus();
  }

  protected override onClosed(detail: OpenDetail): void {
    const before = detail.reason === 'escape' ? this.#beforePicking : undefined;
    if (before?.badText) this.textTyped(undefined, before.badText);
    else if (before) this.edit(before.value);
    this.#beforePicking = undefined;
    this.commit();
    super.onClosed(detail);
  }

  protected override renderStart(): TemplateResult {
    return html`<span
      class="preview ${this.value ? '' : 'empty'}"
      part="preview"
      @click=${() => this.setOpen(!this.open, 'trigger')}
      ${styleProperties({ '--_color': this.value || 'transparent' })}
    ></span>`;
  }

  protected renderPopup(): TemplateResult {
    const { value } = this;
    const swatches = this.#swatches;
    const choose = (hex: string): void => this.#choose(hex);
    return html`${this.paletteOnly ? nothing : this.#picker.render(value, this.alpha)}
    ${swatches.length ? renderSwatches({ swatches, value, label: this.#text('palette'), choose }) : nothing}`;
  }

  get #swatches(): Swatch[] {
    const { palette } = this;
    if (!palette) return defaultSwatches(this.#text);
    if (this.#read?.palette !== palette) {
      const entries = typeof palette === 'string' ? (splitColors(palette) ?? []) : palette;
      this.#read = { palette, swatches: readSwatches(entries, (message) => this.warn(message)) };
    }
    return this.#read.swatches;
  }

  #pick(hex: string): void {
    this.#beforePicking ??= { value: this.value, badText: this.hasBadInput ? this.text : undefined };
    this.edit(hex);
  }

  #choose(hex: string): void {
    this.edit(hex);
    this.commit();
    this.#beforePicking = undefined;
    this.setOpen(false, 'choice');
  }
}
