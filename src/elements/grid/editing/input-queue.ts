import { settled, type Steps } from './steps.js';

/** Something that the user did while the grid could not act on it. */
export interface HeldInput {
  /** What it would have typed, to tell the user if it comes to nothing. */
  readonly text?: string;
  /** It is part of the gesture that the rest waits for. */
  readonly isUrgent?: boolean;
  play(): void;
  drop?(): void;
}

type Work = (signal: AbortSignal) => Steps<boolean>;

interface QueueClient {
  /** Resolves when no input method is at work, as moving the focus would break off its composition. */
  quiet(): Promise<unknown> | undefined;
  waitingChanged(): void;
  /** Starts any work that the last input has made necessary, which comes before the next. */
  catchUp(): void;
  fail(error: unknown): void;
}

/** Does one piece of work at a time, and keeps what the user does meanwhile for afterwards, in order. */
export class InputQueue {
  readonly #client: QueueClient;
  readonly #held: HeldInput[] = [];
  #work?: AbortController;
  #gesture?: Promise<void>;
  #isPlaying = false;
  /** The work has outlasted the event that began it, or input is held for a gesture. */
  isWaiting = false;

  constructor(client: QueueClient) {
    this.#client = client;
  }

  get isBusy(): boolean {
    return !!this.#work || this.isWaiting;
  }

  /** A paste, fill, clearing or undo is under way. */
  get isBehindGesture(): boolean {
    return !!this.#gesture;
  }

  get length(): number {
    return this.#held.length;
  }

  /** Gives the result at once if it can. Work that fails, is given up or is dropped gives false. */
  run(work: Work): boolean | Promise<boolean> {
    return this.#work || this.#gesture ? this.#later(work, false) : this.#begin(work);
  }

  /** The same for work that a gesture needs done, which so cannot wait for it. */
  runForGesture(work: Work): boolean | Promise<boolean> {
    return this.#work ? this.#later(work, true) : this.#begin(work);
  }

  /** Keeps new work back until a gesture is over, so that values are written in the order in which they were given. */
  waitFor(gesture: Promise<void>): void {
    this.#gesture = gesture;
    void gesture.then(() => {
      if (this.#gesture !== gesture) return;
      this.#gesture = undefined;
      if (!this.#work) this.#release();
    });
  }

  /** The same for work that never waits. */
  runNow(work: () => boolean): boolean | Promise<boolean> {
    return this.run(function* () {
      return yield* settled(work());
    });
  }

  add(input: HeldInput, goesFirst = false): void {
    this.#held[goesFirst ? 'unshift' : 'push'](input);
    this.#play();
  }

  /** Forgets what is held, and gives the text of it. */
  drop(): string {
    const dropped = this.#held.splice(0);
    for (const input of dropped) input.drop?.();
    return dropped.map(({ text = '' }) => text).join('');
  }

  /** Gives up the work that is waiting, and all that is held behind it. */
  abort(): void {
    if (!this.isWaiting) return;
    this.drop();
    this.#gesture = undefined;
    this.#work?.abort();
    this.#release();
  }

  #begin(work: Work): boolean | Promise<boolean> {
    const control = (this.#work = new AbortController());
    return this.#advance(work(control.signal), control.signal);
  }

  #later(work: Work, isUrgent: boolean): Promise<boolean> {
    return new Promise((resolve) =>
      this.add({ isUrgent, play: () => resolve(this.#begin(work)), drop: () => resolve(false) }, isUrgent),
    );
  }

  #advance(steps: Steps<boolean>, signal: AbortSignal): boolean | Promise<boolean> {
    let step;
    try {
      step = steps.next();
    } catch (error) {
      return this.#fail(error);
    }
    if (step.done) {
      this.#release();
      return step.value;
    }
    this.#setWaiting(true);
    const resumed = step.value
      .then(() => this.#client.quiet())
      .then(
        () => !signal.aborted && this.#advance(steps, signal),
        (error: unknown) => !signal.aborted && this.#fail(error),
      );
    const givenUp = new Promise<false>((resolve) => signal.addEventListener('abort', () => resolve(false)));
    return Promise.race([resumed, givenUp]);
  }

  #fail(error: unknown): false {
    this.#client.fail(error);
    this.drop();
    this.#release();
    return false;
  }

  #release(): void {
    this.#work = undefined;
    this.#setWaiting(false);
    this.#play();
  }

  #setWaiting(isWaiting: boolean): void {
    if (isWaiting === this.isWaiting) return;
    this.isWaiting = isWaiting;
    this.#client.waitingChanged();
  }

  #play(): void {
    if (this.#isPlaying) return;
    this.#isPlaying = true;
    try {
      while (!this.#work && this.#held.length && (!this.#gesture || this.#held[0].isUrgent)) {
        this.#setWaiting(false);
        this.#held.shift()?.play();
        this.#client.catchUp();
      }
    } finally {
      this.#isPlaying = false;
    }
    if (!this.#work) this.#setWaiting(this.#held.length > 0);
  }
}
