import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { htmlReport } from '../../dist/reports/html.js';
import { PROFILES } from '../../dist/spec/profiles.js';
import { allCases } from '../../dist/suites/index.js';
import { press, textOf, textsOf, useBrowser, waitForText } from './browser.js';
import { casesWhere, gated, HOSTILE, oneWrongPixel, runWith, useFolders } from './support.js';

const listedIds = (page) => page.$$eval('a.row', (rows) => rows.map(({ title }) => title));

describe("the HTML report's overview and list", () => {
  const browser = useBrowser();
  const folderWith = useFolders();
  const [first, second] = casesWhere(({ id }) => id.startsWith('d3d11/atomic-set/'), 2);
  const [failed] = casesWhere(({ id }) => id.startsWith('metal/scissor-test/'), 1);
  let mixed;

  before(async () => {
    const cases = [first, second, failed];
    const faulty = await runWith(
      { name: 'faulty', device: 'Some GPU', driver: 'Driver 1.2', emulated: { metal: 'On Vulkan.' } },
      [first],
    );
    const skipped = await runWith({ render: () => ({ status: 'unsupported', message: 'not today' }) }, [second]);
    faulty.results.push(...skipped.results, ...(await runWith({ render: oneWrongPixel() }, [failed])).results);
    mixed = folderWith(gated(await runWith({}, cases), faulty));
  });

  it('opens with the verdict, the backends and the matrix, failures first', async () => {
    const page = await browser.open(mixed);
    expect(await textOf(page, 'h1')).to.include('Failed: 1 unexpected result');
    const backend = await textOf(page, '.backends section:first-child');
    for (const text of ['Some GPU', 'Driver 1.2', 'Native: d3d11', 'Emulated: metal', 'On Vulkan.'])
      expect(backend).to.include(text);
    expect(await textsOf(page, '.cell')).to.deep.equal(['– 1/2', '✓ 2', '✕ 1', '✓ 1']);
    expect(await listedIds(page)).to.deep.equal([failed.id, second.id, first.id]);
    await page.click('.cell.fail');
    await waitForText(page, '.id', failed.id);
    expect(await textOf(page, '.tabs [aria-pressed=true]')).to.include('faulty');
  });

  it('says Conformant only when every required case of the profile ran and passed', async () => {
    const whole = await runWith(
      {},
      casesWhere(({ profile }) => profile === 'webgpu'),
    );
    const [head, ...tail] = whole.results;
    expect(head.required).to.equal(true);
    const changed = (fields) => ({ ...whole, results: [{ ...head, ...fields }, ...tail] });
    const results = gated(whole, { ...whole, results: tail }, changed({ status: 'skip' }));
    results.runs.push(changed({ status: 'fail', listed: ['fail'] }), {
      ...whole,
      complete: false,
      stopped: 'interrupted',
    });
    const page = await browser.open(folderWith(results));
    const [names, verdicts] = [await textsOf(page, '.backend'), await textsOf(page, '.conformance')];
    expect(names.map((name, at) => `${name} ${verdicts[at]}`)).to.have.members([
      'reference #1 Conformant',
      'reference #2 Partial',
      'reference #3 Partial',
      'reference #4 Fails',
      'reference #5 Partial',
    ]);
    expect(await textOf(await browser.open(mixed), 'main')).not.to.include('Conformant');
  });

  it('searches and filters, and keeps the filters in the link', async () => {
    const page = await browser.open(mixed);
    await press(page, 'backends disagree');
    expect(await listedIds(page)).to.deep.equal([failed.id]);
    await press(page, 'backends disagree');
    await press(page, 'skip');
    await press(page, 'fail');
    expect(await listedIds(page)).to.deep.equal([failed.id, second.id]);
    await page.select('[aria-label=Profile]', 'd3d11');
    expect(await listedIds(page)).to.deep.equal([second.id]);
    await page.reload();
    expect(await listedIds(page)).to.deep.equal([second.id]);
    await page.select('[aria-label=Backend]', '1');
    expect(await textOf(page, '.list')).to.include('No case matches');

    const searched = await browser.open(mixed);
    await searched.keyboard.type('/TODAY atomic');
    expect(await listedIds(searched)).to.deep.equal([second.id]);
    await searched.keyboard.press('Enter');
    await waitForText(searched, '.id', second.id);
  });

  it('moves between cases and backends by keyboard', async () => {
    const page = await browser.open(mixed);
    for (const [key, selector, text] of [
      ['j', '.id', failed.id],
      ['j', '.id', second.id],
      ['k', '.id', failed.id],
      ['b', '.tabs [aria-pressed=true]', 'reference'],
      ['Escape', '.matrix', 'atomic-set'],
    ]) {
      await page.keyboard.press(key);
      await waitForText(page, selector, text);
    }
    await page.goBack();
    await waitForText(page, '.id', failed.id);
  });

  it('says so when a link names no case', async () => {
    expect(await textOf(await browser.open(mixed, 'no/such%'), 'main')).to.equal('This report has no case no/such%.');
  });

  it('shows the verdict without JavaScript', async () => {
    const page = await browser.open(mixed, '', (blank) => blank.setJavaScriptEnabled(false));
    expect(await textOf(page, 'h1')).to.equal('Failed: 1 unexpected result');
    expect(await textOf(page, 'main')).to.include('metal: Fails, emulated (1 fail)');
  });

  it('shows a run that stopped with no results, its log, and stale baseline entries', async () => {
    const run = { ...(await runWith({}, [])), complete: false, stopped: 'it died\nagain', log: 'last words' };
    const page = await browser.open(
      folderWith({ ...gated(run), baseline: { path: 'known.txt', unmatched: ['gone/*'] } }),
    );
    expect(await textOf(page, 'h1')).to.include('Incomplete: reference: it died');
    const text = await textOf(page, 'main');
    for (const part of ['it died\nagain', 'last words', 'known.txt', 'gone/*', 'no results'])
      expect(text).to.include(part);
  });

  it('shows text from a backend as text', async () => {
    const render = () => ({ status: 'rejected', message: `${HOSTILE}\n${HOSTILE}` });
    const run = await runWith({ name: HOSTILE, device: HOSTILE, emulated: HOSTILE, render }, [first]);
    Object.assign(run.results[0], { id: `${HOSTILE}?+%`.toWellFormed(), rule: HOSTILE });
    const folder = folderWith(
      gated({ ...run, log: HOSTILE, backendArgs: [HOSTILE], complete: false, stopped: HOSTILE }),
    );
    const markup = HOSTILE.slice(0, HOSTILE.indexOf('\0'));
    const expectOnlyText = async (page, selectors) => {
      for (const selector of selectors) expect(await textOf(page, selector), selector).to.include(markup);
      expect(await page.$$('img')).to.have.length(0);
    };

    await expectOnlyText(await browser.open(folder, '', (blank) => blank.setJavaScriptEnabled(false)), ['h1', 'h2']);
    const page = await browser.open(folder);
    await expectOnlyText(page, ['h1', '.backends h2', '.facets pre', '.matrix tbody']);
    await page.click('a.row');
    await page.waitForSelector('.case');
    await expectOnlyText(page, ['.id', '.sentence', '.finding pre', '.no-picture', '.command']);
  });

  it('has a policy that stops requests and added scripts', async () => {
    const page = await browser.open(mixed);
    const blocked = await page.evaluate(async () => {
      const { document } = globalThis;
      document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
      const answer = await fetch('data:,text').catch(() => undefined);
      return { script: !globalThis.ran, request: !answer };
    });
    expect(blocked).to.deep.equal({ script: true, request: true });
    expect(browser.takeProblems().join()).to.include('Content Security Policy');
  });

  it('follows the colour scheme, and fits a narrow screen', async () => {
    const page = await browser.open(mixed, '', (blank) => blank.setViewport({ width: 360, height: 700 }));
    const overflow = () => page.$eval('html', ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
    const isDark = () =>
      page.$eval('body', (body) => globalThis.getComputedStyle(body).backgroundColor.match(/\d+/)[0] < 128);
    expect(await overflow()).to.equal(0);
    await page.keyboard.press('j');
    await page.waitForSelector('canvas');
    expect(await overflow()).to.equal(0);
    for (const value of ['light', 'dark']) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      expect(await isDark()).to.equal(value === 'dark');
    }
    await press(page, 'Theme');
    expect(await isDark()).to.equal(false);
  });

  it('fits the matrix of every profile on a phone, one backend at a time', async () => {
    const run = await runWith({}, [first]);
    run.results = PROFILES.map((profile) => ({ ...run.results[0], profile, id: `${profile}/atomic-set/a` }));
    const folder = folderWith(gated(run, { ...run, results: run.results.slice(0, 2) }));
    const page = await browser.open(folder, '', (blank) => blank.setViewport({ width: 360, height: 700 }));
    expect(await textsOf(page, '.cell')).to.have.length(PROFILES.length);
    expect(await page.$eval('.matrix', ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).to.equal(0);
    await press(page, 'reference #2');
    expect(await textsOf(page, '.cell')).to.have.length(2);
  });

  it('stays small, and builds few rows, when three backends fail a third of the suite', async () => {
    const run = await runWith(
      { render: oneWrongPixel() },
      allCases().filter((_, at) => at % 3 === 0),
    );
    const folder = folderWith();
    writeFileSync(join(folder, 'index.html'), htmlReport(gated(run, { ...run }, { ...run })));
    const viewer = Buffer.byteLength(htmlReport(gated({ ...run, results: [] })));
    const bytesPerResult = (statSync(join(folder, 'index.html')).size - viewer) / (3 * run.results.length);
    expect(viewer).to.be.below(600_000);
    expect(bytesPerResult).to.be.below(600);
    const { id } = run.results.findLast(({ wrong }) => wrong);
    const page = await browser.open(folder, id);
    expect(await textOf(page, 'figure:last-child figcaption')).to.include('1 wrong pixel');
    expect(await listedIds(page))
      .to.include(id)
      .and.to.have.length.below(300);
  });
});
