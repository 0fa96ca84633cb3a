import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './processes.mjs';

const thisSystem = { env: process.env, platform: process.platform, isRoot: process.getuid?.() === 0 };

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

const isFile = (path) => {
  try {
    return statSync(path).isFile();
  } catch {
    // A folder on the PATH may be missing, or closed to this user.
    return false;
  }
};
const within = (folders, names) =>
  names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name))).find(isFile);

function onPath(commands, { env, platform }) {
  const names = platform === 'win32' ? commands.map((command) => `${command}.exe`) : commands;
  return within(env.PATH?.split(delimiter) ?? [], names);
}

function inUsualPlace({ env, platform }) {
  if (platform === 'win32') {
    return within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_PROGRAMS);
  }
  if (platform !== 'darwin') return undefined;
  const apps = MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`);
  return within([env.HOME && join(env.HOME, 'Applications'), '/Applications'], apps);
}

function installCommand(system) {
  if (system.platform === 'win32') return 'winget install Google.Chrome';
  if (system.platform === 'darwin') return 'brew install --cask google-chrome';
  if (onPath(['apt-get'], system)) return 'sudo apt-get update && sudo apt-get install -y chromium';
  if (onPath(['dnf'], system)) return 'sudo dnf install -y chromium';
  if (onPath(['pacman'], system)) return 'sudo pacman -S chromium';
  return 'npx @puppeteer/browsers install chrome@stable';
}

const search = (system) => onPath(COMMANDS, system) ?? inUsualPlace(system);

/** The path of a Chromium-based browser. Throws an error that gives the way out when there is none. */
export function findBrowser(system = thisSystem) {
  const { CHROME_PATH } = system.env;
  if (CHROME_PATH && !isFile(CHROME_PATH)) {
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which is not a file. Set it to a browser's program, or unset it.`);
  }
  const browser = CHROME_PATH || search(system);
  if (browser) return browser;
  throw new Error(
    `The tests need Chrome, Chromium or Edge. Set CHROME_PATH to one, or run:\n\n  ${installCommand(system)}\n`,
  );
}

/** As `findBrowser`, but root gets Debian's chromium installed when there is none. */
export async function ensureBrowser(system = thisSystem) {
  const apt = system.isRoot && !system.env.CHROME_PATH && !search(system) && onPath(['apt-get'], system);
  if (apt) {
    console.log("No browser found. Installing Debian's chromium with apt-get…");
    const options = { env: { ...system.env, DEBIAN_FRONTEND: 'noninteractive' } };
    // One broken package source fails the update, and need not fail the install.
    await run(apt, ['update'], options);
    await run(apt, ['install', '-y', '--no-install-recommends', 'chromium'], options);
  }
  return findBrowser(system);
}

/** Whether a person sits at this machine's screen, with a browser to open a page in. */
export function canOpenBrowser(system = thisSystem) {
  const { env, platform } = system;
  if (env.CI || env.SSH_CONNECTION || env.BROWSER === 'none') return false;
  if (platform === 'darwin' || platform === 'win32') return true;
  return Boolean((env.DISPLAY || env.WAYLAND_DISPLAY) && onPath([...COMMANDS, 'firefox', 'firefox-esr'], system));
}
