import { css } from 'lit';

export const sunburstStyles = css`
  .center {
    position: absolute;
    top: 50%;
    left: 50%;
    width: var(--_hole);
    height: var(--_hole);
    /* What is left is the square within the circle. */
    padding: calc(var(--_hole) * 0.146);
    border-radius: 50%;
    translate: -50% -50%;
    container-type: size;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    place-content: center;
    overflow: clip;
    line-height: 1.25;
    text-align: center;
  }

  .center.leads-up {
    cursor: pointer;
  }

  .center.leads-up:hover {
    background: var(--_hover);
  }

  .center bdi {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .name {
    color: var(--_text-muted);
    font-size: clamp(11px, 13cqi, 1em);
  }

  .total {
    /* A figure is about 0.6 em wide. */
    font-size: clamp(10px, 155cqi / var(--_letters), min(1.7em, 30cqi));
    font-weight: 600;
  }

  @container (width < 36px) {
    .center bdi {
      display: none;
    }
  }
`;
