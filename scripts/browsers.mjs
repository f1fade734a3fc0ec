import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

function findOnPath(...names) {
  const folders = process.env.PATH.split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(fs.existsSync);
}

/** The browser for the tests: CHROMIUM_PATH, else one on PATH, else the one that Playwright installed. */
export const findChromium = () =>
  process.env.CHROMIUM_PATH ?? findOnPath(...NAMES) ?? [MAC_CHROME, chromium.executablePath()].find(fs.existsSync);

export const findFirefox = () => process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');

const install = (command) =>
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });

function installWithApt(packages) {
  if (process.getuid?.() === 0 && fs.existsSync('/etc/debian_version'))
    install(`apt-get update -qq; apt-get install -qq -y --no-install-recommends ${packages}`);
}

/** Installs Chromium if there is none. Gives whether there is one afterwards. */
export function ensureChromium() {
  if (!findChromium()) installWithApt('chromium fonts-dejavu-core fonts-wqy-microhei');
  if (!findChromium()) install('npx playwright install chromium');
  return fs.existsSync(findChromium() ?? '');
}

export function ensureFirefox() {
  if (!findFirefox()) installWithApt('firefox-esr');
  return findFirefox() !== undefined;
}
