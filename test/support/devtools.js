import { executeServerCommand } from '@web/test-runner-commands';

/** Sends one DevTools protocol command to the page under test. */
export const devtools = (method, params = {}) => executeServerCommand('devtools', { method, params });

/** Runs `test` with the browser set to another time zone. */
export async function inTimeZone(timezoneId, test) {
  await devtools('Emulation.setTimezoneOverride', { timezoneId });
  try {
    await test();
  } finally {
    await devtools('Emulation.setTimezoneOverride', { timezoneId: '' });
  }
}
