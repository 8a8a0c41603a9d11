import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { UserError } from '../../spec/errors.js';
import { findPackagedChromium, type PackagedChromium } from './packaged.js';
import type { Executable } from './process.js';

export type BrowserName = 'chrome' | 'firefox';
export type Found = Executable | PackagedChromium;

/** Each list is in order of preference. */
const INSTALLS = {
  chrome: {
    title: 'Chrome, Chromium or Edge',
    commands: [
      'google-chrome-stable',
      'google-chrome',
      'chromium',
      'chromium-browser',
      'microsoft-edge-stable',
      'microsoft-edge',
    ],
    macApps: ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) => `${app}.app/Contents/MacOS/${app}`),
    windowsPrograms: [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ],
  },
  firefox: {
    title: 'Firefox',
    commands: ['firefox', 'firefox-esr'],
    macApps: ['Firefox.app/Contents/MacOS/firefox'],
    windowsPrograms: ['Mozilla Firefox/firefox.exe'],
  },
};

/** A path that the user gave, then an installed browser, then the Chromium that is packaged on npm. */
export function findBrowser(name: BrowserName, browserPath: string | undefined): Found {
  if (browserPath !== undefined) return chosen(browserPath, '--browser-path');
  const fromEnvironment = process.env.PUPPETEER_EXECUTABLE_PATH;
  if (fromEnvironment) return chosen(fromEnvironment, 'PUPPETEER_EXECUTABLE_PATH');

  const path = installPaths(name).find(isExecutable);
  if (path) return { path: resolve(path) };
  const packaged = name === 'chrome' ? findPackagedChromium() : undefined;
  if (packaged) return packaged;

  const { title } = INSTALLS[name];
  const orPackage = name === 'chrome' ? ' On Linux x64, `npm install @sparticuz/chromium@143` also gives one.' : '';
  throw new UserError(`No browser found. Install ${title}, or name its executable with --browser-path.${orPackage}`);
}

function chosen(path: string, setting: string): Executable {
  if (isExecutable(path)) return { path: resolve(path) };
  throw new UserError(
    `${setting} is "${path}", which is not an executable file. Correct it, or leave it out to search for a browser.`,
  );
}

function installPaths(name: BrowserName): string[] {
  const { commands, macApps, windowsPrograms } = INSTALLS[name];
  const { PATH, PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;
  if (process.platform === 'win32') return within([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA], windowsPrograms);
  const onPath = within(PATH?.split(delimiter) ?? [], commands);
  if (process.platform !== 'darwin') return onPath;
  return [...within(['/Applications', join(homedir(), 'Applications')], macApps), ...onPath];
}

function within(folders: (string | undefined)[], files: string[]): string[] {
  return files.flatMap((file) => folders.flatMap((folder) => (folder ? [join(folder, file)] : [])));
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
