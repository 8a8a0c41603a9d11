// The browser that the WebGPU adapter would use, for looking at reports.
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { connect } from 'puppeteer-core';
import { chromeSetups } from '../../dist/adapters/browser/chrome.js';
import { findBrowser } from '../../dist/adapters/browser/discover.js';
import { extract, unpackChromium } from '../../dist/adapters/browser/packaged.js';
import { spawnBrowser } from '../../dist/adapters/browser/process.js';
import { createLifetime, scratchFolder } from '../../dist/adapters/browser/lifetime.js';

/** A machine with no browser may have no font either, and Chromium cannot show text without one. */
async function packagedWithFonts(found, lifetime) {
  const { path, env } = await unpackChromium(found, lifetime);
  const folder = scratchFolder(tmpdir(), lifetime);
  extract(join(found.archives, 'fonts.tar.br'), folder);
  const FONTCONFIG_FILE = join(folder, 'fonts.conf');
  writeFileSync(FONTCONFIG_FILE, `<fontconfig><dir>${folder}</dir><cachedir>${folder}/cache</cachedir></fontconfig>`);
  return { path, env: { ...env, FONTCONFIG_FILE } };
}

/** Call it in a `describe`. A test fails if its page throws, logs an error or asks for anything but itself. */
export function useBrowser() {
  let lifetime, browser;
  let [pages, problems] = [[], []];

  before(async () => {
    lifetime = createLifetime();
    const found = findBrowser('chrome', undefined);
    const executable = 'archives' in found ? await packagedWithFonts(found, lifetime) : found;
    const running = spawnBrowser(chromeSetups({ gpu: [], software: [] }, false)[0], executable, lifetime);
    browser = await lifetime.guard(connect(await running.connection));
  });
  afterEach(async () => {
    const seen = problems;
    await Promise.all(pages.map((page) => page.close()));
    [pages, problems] = [[], []];
    expect(seen).to.deep.equal([]);
  });
  after(() => lifetime.end());

  return {
    /** Opens a folder's report. `prepare` gets the page before it loads. */
    async open(folder, hash = '', prepare) {
      const page = await browser.newPage();
      pages.push(page);
      const url = pathToFileURL(join(folder, 'index.html')).href;
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      page.on('request', (request) => {
        if (!request.url().startsWith(url) && !/^(data|blob):/.test(request.url())) problems.push(request.url());
      });
      await page.setViewport({ width: 1400, height: 900 });
      await prepare?.(page);
      await page.goto(`${url}#${hash}`);
      if (page.isJavaScriptEnabled()) await page.waitForSelector('nav ~ dialog');
      if (/^[^?]/.test(hash)) await page.waitForSelector('.case, main > .notice');
      return page;
    },
    /** Returns the problems so far, which then do not fail the test. */
    takeProblems: () => problems.splice(0),
  };
}

export const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));

export const textOf = async (page, selector) => (await textsOf(page, selector)).join('\n');

export async function press(page, label) {
  const buttons = await page.$$('button');
  const at = (await textsOf(page, 'button')).findIndex((text) => text.includes(label));
  expect(at, `a button "${label}"`).to.be.at.least(0);
  await buttons[at].click();
}

export function waitForText(page, selector, text) {
  const shows = (where, what) => globalThis.document.querySelector(where)?.textContent.includes(what);
  return page.waitForFunction(shows, {}, selector, text);
}

/** The RGBA bytes of each picture on the page. */
export function picturesOf(page) {
  return page.$$eval('canvas', (all) =>
    all.map((canvas) => [...canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data]),
  );
}

/** Moves the pointer to the middle of a pixel of the first picture, and returns what the page says of it. */
export async function pointAt(page, x, y) {
  const { left, top, zoom } = await page.$eval('canvas', (canvas) => {
    const { left, top, width } = canvas.getBoundingClientRect();
    return { left, top, zoom: width / canvas.width };
  });
  await page.mouse.move(left + (x + 0.5) * zoom, top + (y + 0.5) * zoom);
  await waitForText(page, '.readout', `(${x}, ${y})`);
  return (await textsOf(page, '.readout > *')).join(' ');
}
