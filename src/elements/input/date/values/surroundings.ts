import type { MessageValues } from '../../../../ui/messages.js';
import type { dateTexts } from '../../../../ui/texts/date.js';

export type DateText = keyof typeof dateTexts;

/** What an element lends to the parts that work for it. */
export interface Surroundings {
  locale(): string | undefined;
  text(key: DateText, values?: MessageValues): string;
  warn(message: string): void;
  error(error: Error): void;
}

/** Reads the attribute `name`, and points out one that cannot be read. */
export function readSetting<T>(
  around: Surroundings,
  name: string,
  given: unknown,
  read: (given: unknown) => T | undefined,
  example: string,
): T | undefined {
  if (given === undefined || given === null || given === '') return undefined;
  const setting = read(given);
  if (setting === undefined) around.warn(`${name}="${String(given)}" is ignored. Write it like ${example}.`);
  return setting;
}

/** The message for a value beyond a limit. The limits are as the user reads them, and empty where there is none. */
export const limitMessage = ({ text }: Surroundings, min: string, max: string): string =>
  text(min && max ? 'dateOutside' : min ? 'dateTooEarly' : 'dateTooLate', { min, max });
