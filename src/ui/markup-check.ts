/** Scripts and frameworks may still be adding to the page, so a missing piece is only a mistake after this long. */
const GRACE_MS = 1000;

/** Runs `check` once the page has had time to settle, unless `signal` aborts first. */
export function checkMarkupLater(check: () => void, signal: AbortSignal): void {
  const cancel = (): void => clearTimeout(timer);
  const timer = setTimeout(() => {
    signal.removeEventListener('abort', cancel);
    if (document.readyState === 'complete') check();
    else checkMarkupLater(check, signal);
  }, GRACE_MS);
  signal.addEventListener('abort', cancel);
}
