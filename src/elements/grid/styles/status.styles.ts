import { css } from 'lit';

export const statusStyles = css`
  .status {
    display: flex;
    gap: 8px;
    padding: 8px var(--_space);
    color: var(--_text-muted);
    overflow-wrap: anywhere;
  }

  .status.error {
    position: sticky;
    bottom: 0;
    border-top: 1px solid var(--_border);
    background: color-mix(in srgb, var(--_danger) 7%, var(--_background));
    color: var(--_danger);
  }

  .status .icon {
    height: 1lh;
  }

  .status.alone {
    flex: auto;
    align-items: center;
    justify-content: center;
    padding: 32px 24px;
    border: 0;
    background: none;
  }

  progress {
    position: absolute;
    top: 0;
    width: 100%;
    height: 2px;
    appearance: none;
    border: 0;
    background: none;
    /* Work that is soon over shows no bar. */
    animation: appear 0s 200ms backwards;
  }

  progress:indeterminate {
    background: var(--_accent);
    animation:
      appear 0s 200ms backwards,
      pulse 600ms 200ms steps(6) infinite alternate;
  }

  progress::-webkit-progress-bar {
    background: none;
  }

  progress::-webkit-progress-value {
    background: var(--_accent);
  }

  progress::-moz-progress-bar {
    background: var(--_accent);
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
    progress:indeterminate {
      animation: appear 0s 200ms backwards;
    }
  }

  @media (forced-colors: active) {
    progress:indeterminate {
      forced-color-adjust: none;
      background: Highlight;
    }
  }
`;
