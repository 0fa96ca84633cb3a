import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';

/** A custom element for cells: one to five stars. */
export class StarRating extends LitElement {
  static override styles = css`
    :host {
      display: flex;
    }

    button {
      width: 20px;
      height: 24px;
      padding: 2px;
      border: 0;
      border-radius: 4px;
      background: none;
      color: light-dark(#d9dde4, #414754);
      cursor: pointer;
    }

    .lit {
      color: light-dark(#d98a00, #f5b841);
    }

    :disabled {
      cursor: default;
      pointer-events: none;
    }

    .lit:disabled {
      color: light-dark(#8a92a0, #8a92a0);
    }

    svg {
      display: block;
      fill: currentColor;
    }
  `;

  @property({ type: Number }) value = 0;
  @property({ type: Boolean }) disabled = false;

  protected override render(): TemplateResult[] {
    return [1, 2, 3, 4, 5].map(
      (stars) => html`
        <button
          class=${stars <= this.value ? 'lit' : ''}
          aria-label="${stars} of 5"
          aria-pressed=${stars === this.value}
          ?disabled=${this.disabled}
          @click=${() => this.#choose(stars)}
        >
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <path d="m8 1 2.1 4.5 4.9.6-3.6 3.4.9 4.9L8 12l-4.3 2.4.9-4.9L1 6.1l4.9-.6z" />
          </svg>
        </button>
      `,
    );
  }

  #choose(stars: number): void {
    this.value = stars;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}

customElements.define('star-rating', StarRating);
