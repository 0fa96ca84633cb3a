import { css } from 'lit';

export const styles = css`
  :host {
    --accent: light-dark(#2458d3, #84aaff);
    --border: light-dark(#d9dde4, #353a45);
    --muted: light-dark(#575f6e, #a3abb9);
    --field: light-dark(#fff, #16181d);
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 12px;
    box-sizing: border-box;
    height: 100dvh;
    min-height: 420px;
    padding: clamp(12px, 2vw, 20px);
    font-size: 14px;
  }

  header,
  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }

  hgroup {
    flex: 1 1 240px;
    min-width: 0;
  }

  h1 {
    margin: 0;
    font-size: 18px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  p {
    margin: 0;
    color: var(--muted);
    font-size: 13px;
  }

  footer {
    justify-content: space-between;
    gap: 2px 16px;
  }

  button,
  select,
  input {
    box-sizing: border-box;
    height: 32px;
    padding-inline: 12px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--field);
    color: inherit;
    font: inherit;
  }

  select {
    padding-inline-end: 30px;
    appearance: none;
    background:
      linear-gradient(45deg, transparent 50%, var(--muted) 0) right 16px center / 4px 4px no-repeat,
      linear-gradient(-45deg, transparent 50%, var(--muted) 0) right 12px center / 4px 4px no-repeat var(--field);
  }

  input {
    flex: 0 1 200px;
    min-width: 0;
  }

  @media (width < 600px) {
    header > * {
      flex: 1 1 40%;
    }

    header > hgroup {
      flex-basis: 100%;
    }
  }

  button {
    cursor: pointer;
  }

  button:hover {
    border-color: var(--muted);
  }

  .primary {
    border-color: transparent;
    background: var(--accent);
    color: light-dark(#fff, #0d1220);
    font-weight: 600;
  }

  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }

  qd-grid {
    flex: 1;
  }

  ul {
    max-height: 96px;
    margin: 0;
    padding: 8px 12px;
    overflow: auto;
    border-radius: 6px;
    background: light-dark(#fff6dd, #332a10);
    font-size: 13px;
    list-style: none;
  }

  .drop {
    position: absolute;
    inset: 8px;
    display: grid;
    place-content: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--field) 88%, transparent);
    color: var(--accent);
    font-size: 18px;
    font-weight: 600;
    pointer-events: none;
  }
`;
