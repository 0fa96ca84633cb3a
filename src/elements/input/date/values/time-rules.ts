import { DAY } from '../../../../engine/format/time-zone.js';
import type { Problem } from '../../../../ui/form/form-control.js';
import { modulo } from './days.js';
import { toTime } from './given.js';
import { limitMessage, readSetting, type Surroundings } from './surroundings.js';
import { MINUTE, readTime, SECOND, type Time } from './times.js';

/** Limits as ISO text, and steps in seconds. */
export interface TimeSettings {
  readonly min?: string;
  readonly max?: string;
  readonly step?: number;
  readonly listStep?: number;
}

const USUAL_LIST_STEP = 30 * MINUTE;
/** A finer step would make a list too long to be of use. */
const FINEST_LISTED_STEP = 5 * MINUTE;

const millisOf = (seconds?: number): number => (seconds && seconds > 0 ? Math.round(seconds * SECOND) : 0);

/** Which times of day an element allows. A `min` after `max` runs over midnight, as in a native input. */
export class TimeRules {
  readonly #around: Surroundings;
  readonly #min?: Time;
  readonly #max?: Time;
  readonly #step: number;
  readonly #listStep: number;

  /** `suffix` ends the names of the attributes that hold the limits. */
  constructor(settings: TimeSettings, around: Surroundings, suffix = '') {
    const limit = (name: 'min' | 'max'): Time | undefined =>
      readSetting(around, name + suffix, settings[name], (given) => readTime(toTime(given)), '14:30');
    const step = millisOf(settings.step);
    const wanted = millisOf(settings.listStep) || (step < FINEST_LISTED_STEP ? USUAL_LIST_STEP : step);
    this.#around = around;
    this.#min = limit('min');
    this.#max = limit('max');
    this.#step = step;
    this.#listStep = Math.ceil(Math.max(MINUTE, wanted) / (step || 1)) * (step || 1);
  }

  get hasSeconds(): boolean {
    return this.#step % MINUTE > 0;
  }

  /** The times to offer, all of them valid. */
  get listed(): Time[] {
    const count = Math.floor(this.#length / this.#listStep) + 1;
    return Array.from({ length: count }, (_, index) => this.#at(index * this.#listStep));
  }

  findProblem(time: Time, write: (time: Time) => string): Problem | undefined {
    const offset = modulo(time - (this.#min ?? 0), DAY);
    if (offset > this.#length) {
      const [min, max] = [this.#min, this.#max].map((limit) => (limit === undefined ? '' : write(limit)));
      return {
        flag: time < (this.#min ?? 0) ? 'rangeUnderflow' : 'rangeOverflow',
        message: limitMessage(this.#around, min, max),
      };
    }
    const excess = this.#step && offset % this.#step;
    if (!excess) return undefined;
    const next = offset - excess + this.#step;
    const before = write(this.#at(offset - excess));
    const message =
      next > this.#length
        ? this.#around.text('timeOffLastStep', { time: before })
        : this.#around.text('timeOffStep', { before, after: write(this.#at(next)) });
    return { flag: 'stepMismatch', message };
  }

  get #length(): number {
    return modulo((this.#max ?? DAY - 1) - (this.#min ?? 0), DAY);
  }

  #at(offset: number): Time {
    return ((this.#min ?? 0) + offset) % DAY;
  }
}
