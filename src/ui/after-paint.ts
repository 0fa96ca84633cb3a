/** A tab in the background paints no frames. */
const NO_FRAME_MS = 100;

export const afterPaint = (): Promise<unknown> =>
  new Promise((resume) => {
    requestAnimationFrame(() => setTimeout(resume));
    setTimeout(resume, NO_FRAME_MS);
  });
