import { css } from 'lit';

export const footerStyles = css`
  .footer-row + .footer-row {
    border-top-color: var(--_rule);
  }

  [part~='footer-label'],
  .footer-prefix {
    color: var(--_text-muted);
  }

  .footer-prefix {
    float: inline-start;
    margin-inline-end: 0.25em;
    white-space: pre;
  }
`;
