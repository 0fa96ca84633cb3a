import { css } from 'lit';

export const frameStyles = css`
  :host {
    position: relative;
    display: flex;
  }

  .frame {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    padding-block: 4px;
    overflow: clip;
    border: 1px solid var(--_edge);
    border-radius: var(--_corner);
    background: var(--_background);
  }

  :host(:state(user-invalid)) .frame {
    border-color: var(--_danger);
  }

  :host(:disabled) .frame {
    border-color: var(--_border);
    background: var(--_surface);
    color: var(--_text-muted);
  }

  :host(:disabled) .row {
    pointer-events: none;
    filter: grayscale(1);
  }

  .viewport {
    flex: auto;
    padding-inline: 4px;
    touch-action: manipulation;
  }

  .viewport.dragging {
    cursor: grabbing;
  }

  /* With no row to show the focus or take a drop, the frame does. */
  .frame:has(.viewport:focus-visible):has(.alone),
  .frame:has(.drop-inside) {
    border-color: var(--_accent);
    outline: 1px solid var(--_accent);
  }

  .frame:has(.alone) .viewport {
    flex: none;
  }

  .status {
    display: flex;
    gap: 8px;
    color: var(--_text-muted);
    overflow-wrap: anywhere;
  }

  .status .icon {
    height: 1lh;
  }

  .status[part~='error'] {
    color: var(--_danger);
  }

  .status.alone {
    flex: auto;
    align-items: center;
    justify-content: center;
    padding: 24px 16px;
  }

  .status:not(.alone) {
    margin-block: 4px -4px;
    padding: 8px var(--_space);
    border-top: 1px solid var(--_border);
    background: color-mix(in srgb, var(--_danger) 7%, var(--_background));
  }

  .progress {
    position: absolute;
    inset: 0 0 auto;
    border-top: 2px solid var(--_accent);
    /* Work that is soon over shows no bar. */
    animation:
      appear 0s 200ms backwards,
      pulse 600ms 200ms steps(6) infinite alternate;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }

  @keyframes pulse {
    to {
      opacity: 0.25;
    }
  }

  @media (prefers-reduced-motion) {
    .progress {
      animation: appear 0s 200ms backwards;
    }
  }
`;
