import { css } from 'lit';
import { rowStyles } from '../../../../ui/list/row.styles.js';
import { virtualListStyles } from '../../../../ui/list/virtual-list.js';

export const panelStyles = [
  virtualListStyles,
  rowStyles,
  css`
    /* As tall as its rows up to a limit, where half a row shows that there are more, or as tall as it is made. */
    .viewport {
      flex: 1 1 auto;
      height: min(var(--_extent, 0px), var(--qd-list-max-height, calc(var(--_size) * 8.5)));
      padding-inline: 4px;
    }

    .canvas > [role='group'] {
      position: static;
      min-height: 0;
    }

    [role='group'] > * {
      position: absolute;
      inset: 0 0 auto;
    }

    /* Each text runs in its own direction, but all start at the list's edge. */
    .row-text {
      flex: 0 1 auto;
    }

    .row-content {
      flex: auto;
      min-width: 0;
    }

    .row > .icon {
      margin-inline-start: auto;
      color: var(--_accent);
    }

    .row.selected:not(.checkable) {
      background-image: none;
    }

    .row.checkable {
      background-color: transparent;
    }

    .group {
      display: flex;
      align-items: end;
      padding: 0 8px 4px;
      color: var(--_text-muted);
      font-size: 0.86em;
      font-weight: 600;
      cursor: default;
      user-select: none;
    }

    .group[data-level] {
      font-weight: 400;
    }

    .select-all {
      font-weight: 500;
    }

    .select-all::after,
    .after-group::after {
      content: '';
      position: absolute;
      inset: 0 8px auto;
      border-top: 1px solid var(--_rule);
    }

    .select-all::after {
      inset-block: auto 0;
    }

    .status {
      display: flex;
      flex: none;
      align-items: center;
      gap: 8px;
      min-height: var(--_size);
      padding: 4px 12px;
      color: var(--_text-muted);
      overflow-wrap: anywhere;
    }

    .status[part~='error'] {
      color: var(--_danger);
    }

    .spinner {
      flex: none;
      width: 14px;
      height: 14px;
      border: 2px solid var(--_border);
      border-top-color: var(--_accent);
      border-radius: 50%;
    }

    @media (prefers-reduced-motion: no-preference) {
      .spinner {
        animation: spin 0.8s linear infinite;
      }
    }

    @keyframes spin {
      to {
        rotate: 1turn;
      }
    }

    @media (forced-colors: active) {
      .row.selected.checkable {
        background: SelectedItem;
      }

      .row > .icon {
        color: inherit;
      }
    }
  `,
];
