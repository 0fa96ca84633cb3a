/**
 * Work that can be paused: a generator that yields about every millisecond. It is written once, and run either to the
 * end with `runNow` or in slices with `runSliced`.
 */
export type Task<R> = Generator<void, R, void>;

const SLICE_MILLIS = 8;
/** The first slice after a quiet spell is longer, as most work then ends within it and needs no frame in between. */
const RESTED_SLICE_MILLIS = 20;
const REST_MILLIS = 100;
/** What a new task gets at least, so that a small one need not wait behind a large one. */
const FIRST_SLICE_MILLIS = 3;

/** All tasks share one slice, so that ten of them hold the thread little longer than one does. */
let sliceEnd = 0;
let sliceOver: Promise<void> | undefined;
let channel: MessageChannel | undefined;

function openSlice(): Promise<void> {
  return (sliceOver ??= new Promise((resolve) => {
    const now = performance.now();
    sliceEnd = now + (now - sliceEnd > REST_MILLIS ? RESTED_SLICE_MILLIS : SLICE_MILLIS);
    // Unlike a timer, a message is never held back. A port with no listener lets Node exit.
    const { port1, port2 } = (channel ??= new MessageChannel());
    port1.onmessage = () => {
      port1.onmessage = null;
      sliceOver = undefined;
      resolve();
    };
    port2.postMessage(0);
  }));
}

export function runNow<R>(task: Task<R>): R {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/**
 * Runs a task in short slices, with frames and input in between. The first slice starts in a microtask, so a small
 * task is done before the next frame. Aborting rejects with the signal's reason, once the task's `finally` blocks ran.
 */
export async function runSliced<R>(task: Task<R>, signal?: AbortSignal): Promise<R> {
  await Promise.resolve();
  const firstSliceEnd = performance.now() + FIRST_SLICE_MILLIS;
  for (;;) {
    const over = openSlice();
    do {
      const step = signal?.aborted ? task.throw(signal.reason) : task.next();
      if (step.done) return step.value;
    } while (performance.now() < Math.max(sliceEnd, firstSliceEnd));
    await over;
  }
}
