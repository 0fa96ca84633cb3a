import assert from 'node:assert/strict';
import { chmodSync, existsSync } from 'node:fs';
import { describe, it } from 'node:test';
import { canOpenBrowser, ensureBrowser, findBrowser } from '../../scripts/lib/browser.mjs';
import { scratchFolder } from './scratch.mjs';

const linux = (folder, env) => ({ platform: 'linux', env: { PATH: folder.path(), ...env } });

/** A PATH with nothing on it but an apt-get that notes its calls and makes a file named chromium. */
function withMockApt() {
  const script = '#!/bin/sh\necho "$*" >> "$PATH/calls"\nif [ "$1" = install ]; then : > "$PATH/chromium"; fi\n';
  const folder = scratchFolder({ 'apt-get': script });
  chmodSync(folder.path('apt-get'), 0o755);
  return folder;
}

describe('finding a browser', () => {
  it('takes CHROME_PATH before the PATH', () => {
    const folder = scratchFolder({ chromium: '', mine: '' });
    assert.equal(findBrowser(linux(folder)), folder.path('chromium'));
    assert.equal(findBrowser(linux(folder, { CHROME_PATH: folder.path('mine') })), folder.path('mine'));
  });

  it('names a CHROME_PATH that leads nowhere', () => {
    const folder = scratchFolder({ chromium: '' });
    assert.throws(() => findBrowser(linux(folder, { CHROME_PATH: folder.path('gone') })), /gone, which is not a file/);
  });

  it('looks in the usual places on macOS and Windows', () => {
    const mac = 'Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
    const windows = 'Microsoft/Edge/Application/msedge.exe';
    const folder = scratchFolder({ [mac]: '', [windows]: '' });
    assert.equal(findBrowser({ platform: 'darwin', env: { HOME: folder.path() } }), folder.path(mac));
    assert.equal(findBrowser({ platform: 'win32', env: { 'PROGRAMFILES(X86)': folder.path() } }), folder.path(windows));
  });

  it('installs chromium for root, once, and says so', { skip: process.platform === 'win32' }, async (test) => {
    const log = test.mock.method(console, 'log', () => {});
    const folder = withMockApt();
    const system = { ...linux(folder), isRoot: true };
    assert.equal(await ensureBrowser(system), folder.path('chromium'));
    await ensureBrowser(system);
    assert.equal(folder.read('calls'), 'update\ninstall -y --no-install-recommends chromium\n');
    assert.match(log.mock.calls[0].arguments[0], /Installing Debian's chromium/);
  });

  it('gives anyone else the command to run', async () => {
    const folder = withMockApt();
    await assert.rejects(ensureBrowser(linux(folder)), /sudo apt-get install -y chromium/);
    assert.equal(existsSync(folder.path('calls')), false);
    await assert.rejects(ensureBrowser({ platform: 'win32', env: {} }), /winget install/);
  });

  it('opens a page only on a screen that has a browser', () => {
    const folder = scratchFolder({ firefox: '' });
    assert.equal(canOpenBrowser(linux(folder, { DISPLAY: ':0' })), true);
    assert.equal(canOpenBrowser(linux(folder)), false);
    assert.equal(canOpenBrowser(linux(folder, { DISPLAY: ':0', CI: 'true' })), false);
    assert.equal(canOpenBrowser(linux(scratchFolder(), { DISPLAY: ':0' })), false);
  });
});
