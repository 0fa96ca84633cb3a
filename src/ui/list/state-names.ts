/** The names of the states that hold, for `class` and `part`. */
export const namesOf = (states: Record<string, unknown>): string =>
  Object.keys(states)
    .filter((name) => states[name])
    .join(' ');
