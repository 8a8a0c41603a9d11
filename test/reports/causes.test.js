import { expect } from 'chai';
import { causeFiles, OWN_CAUSE_FILE } from '../../dist/reports/cause-files.js';
import { markdownSummary } from '../../dist/reports/markdown.js';
import { pictureLines } from '../../dist/reports/picture-text.js';
import { renderReference } from '../../dist/reference/render.js';
import { parseScene } from '../../dist/spec/parse-scene.js';
import { findRule, sourcesFor } from '../../dist/spec/rules/index.js';
import { picturesOf, press, textOf, textsOf, useBrowser, waitForText } from './browser.js';
import {
  casesWhere,
  gated,
  HOSTILE,
  oneWrongPixel,
  outsideCode,
  runWith,
  SMALL_SCENE,
  useFolders,
  withCauses,
} from './support.js';

const cases = casesWhere(({ rule }) => rule === 'atomic-set', 5);
const EARLIER = { ...SMALL_SCENE, commands: [{ op: 'restart' }] };
const failing = (name = 'faulty') =>
  runWith({ name, device: 'Some GPU', driver: 'Layer 1.2', emulated: undefined, render: oneWrongPixel() }, cases);

describe("a cause's files and Markdown", () => {
  const filesOf = (results) => Object.fromEntries(causeFiles(results).map(({ path, text }) => [path, text]));

  it('has scenes that parse, numbered through all the backends', async () => {
    const leaky = await withCauses(await failing(), 1, () => ({ earlier: [EARLIER] }));
    const files = filesOf(gated(await withCauses(await failing(), 1), leaky));
    const names = ['1.json', '1.md', '2-earlier-1.json', '2.json', '2.md'];
    expect(Object.keys(files)).to.deep.equal(names.map((name) => `causes/${name}`));
    for (const path of Object.keys(files)) expect(path).to.match(OWN_CAUSE_FILE);
    expect(parseScene(JSON.parse(files['causes/2.json']))).to.deep.equal(SMALL_SCENE);
    expect(parseScene(JSON.parse(files['causes/2-earlier-1.json']))).to.deep.equal(EARLIER);
    expect(files['causes/2.md']).to.include('Close(); Reset(…)').and.include('check 2-earlier-1.json 2.json');
  });

  it('has a bug report with the versions, the calls, the pixels, the source and the scene', async () => {
    const results = gated(await withCauses(await failing(), 1));
    const report = filesOf(results)['causes/1.md'];
    expect(report).to.match(/^# Fault number 1 spoils a pixel\.\n/);
    for (const text of ['Layer 1.2', 'Some GPU', results.suite.version, 'RSSetScissorRects(1, {0, 0, 8, 4})'])
      expect(report).to.include(text);
    expect(report)
      .to.include('   0  ........   A.......\n   1  ..BBBB..   ..BBBB..')
      .and.include('A  rgba(1, 2, 3, 255)');
    expect(report).to.include(sourcesFor(findRule('scissor-test'), 'd3d12')[0].url);
    expect(JSON.parse(/```json\n(.*?)```/s.exec(report)[1])).to.deep.equal(SMALL_SCENE);
  });

  it('draws the part of a large picture that is wrong, and no depth as wrong that passes', () => {
    const picture = (changes) => {
      const data = Object.assign(new Float32Array(200 * 100).fill(0.5), changes);
      return { status: 'rendered', planes: [{ name: 'depth', kind: 'depth', width: 200, height: 100, data }] };
    };
    const lines = pictureLines(picture({}), picture({ [90 * 200 + 150]: 0.25, [90 * 200 + 151]: 0.500001 }));
    expect(lines[0]).to.equal('depth, x 146..185');
    expect(lines.filter((line) => line.includes('B'))).to.deep.equal([
      `  90  ${'A'.repeat(40)}   AAAAB${'A'.repeat(35)}`,
      'B  depth 0.25',
    ]);
  });

  it('comes first in summary.md, in place of its failures', async () => {
    const run = await withCauses(await failing(), 2);
    run.causes[1].cases.pop();
    const summary = markdownSummary(gated(run));
    const order = [
      '### 2 causes',
      '1. Fault number 1',
      'RSSetViewports',
      '2. Fault number 2',
      '| d3d10 |',
      'Also unexpected',
    ];
    expect(summary).to.match(new RegExp(order.join('.*').replaceAll('|', '\\|'), 's'));
    expect(summary).to.include(cases[3].id).and.not.include(cases[0].id);
  });

  it('keeps its text from becoming markup', async () => {
    const text = `${HOSTILE} @someone https://example.com \n\`\`\`\n# marker`;
    const run = await withCauses(await failing(text), 1, () => ({ summary: text, message: text, rule: text }));
    const results = gated({ ...run, backendArgs: [text] });
    for (const markdown of [markdownSummary(results), filesOf(results)['causes/1.md']]) {
      expect(markdown).to.include('<img');
      expect(outsideCode(markdown)).not.to.match(/marker|<img|<\/script|@|example|\[x\]|[^\P{Cc}\n]/u);
    }
  });
});

describe('causes in the HTML report', () => {
  const browser = useBrowser();
  const folderWith = useFolders();
  let results, folder;
  before(async () => {
    const second = await withCauses(await failing('other'), 1, () => ({ summary: HOSTILE, earlier: [EARLIER] }));
    results = gated(await withCauses(await failing(), 2), second);
    folder = folderWith(results);
  });
  const colors = [renderReference, oneWrongPixel()].map((render) => [...render(SMALL_SCENE).color]);

  it('opens on them, with pictures and calls', async () => {
    const page = await browser.open(folder);
    await page.waitForSelector('.causes > :last-child canvas');
    expect(await textOf(page, 'h1')).to.include('3 causes');
    expect(await textsOf(page, '.overview > :first-child h3 a')).to.have.length(3);
    expect((await picturesOf(page)).slice(0, 2)).to.deep.equal(colors);
    expect(await textOf(page, '.cause-card pre')).to.include('RSSetViewports(1, {2, 1, 4, 2, 0, 1})');
    expect(await textOf(page, '.cause-card h3')).to.include('<img src=x');
    expect(await page.$$('img')).to.have.length(0);
  });

  it('groups the list by cause, and opens a case on the backend of its cause', async () => {
    const page = await browser.open(folder);
    const groups = await page.$$eval('.list details', (all) =>
      all.map((group) => [...group.querySelectorAll('a.row')].map(({ title }) => title)),
    );
    expect(groups).to.deep.equal(results.runs.flatMap(({ causes }) => causes.map((cause) => cause.cases)));
    await page.click('.list details:last-child a.row');
    await waitForText(page, '.cause-link', 'Cause 3');
    await page.keyboard.press('j');
    await waitForText(page, '.id', cases[1].id);
    expect(await textOf(page, '.tabs [aria-pressed=true]')).to.include('other');
  });

  it("narrows the list to a cause's cases", async () => {
    const page = await browser.open(folder);
    await page.click('.cause-card:nth-child(2) .facts a');
    await waitForText(page, '.id', cases[1].id);
    expect(await page.$$eval('a.row', (rows) => rows.map(({ title }) => title))).to.deep.equal([
      cases[1].id,
      cases[3].id,
    ]);
  });

  it('gives each a page, with its earlier scene and the bug report of its file', async () => {
    const page = await browser.open(folder, 'cause-3', (blank) =>
      blank.evaluateOnNewDocument(() => {
        globalThis.navigator.clipboard.writeText = async (text) => void (globalThis.copied = text);
      }),
    );
    expect((await picturesOf(page)).slice(0, 2)).to.deep.equal(colors);
    expect(await textOf(page, '.cause'))
      .to.include('Earlier scene 1')
      .and.include('check 3-earlier-1.json 3.json');
    await press(page, 'Copy bug report');
    expect(await page.evaluate(() => globalThis.copied)).to.equal(causeFiles(results).at(-1).text);
    await page.keyboard.press('k');
    await waitForText(page, '.cause h2', 'Fault number 2');
  });

  it('shows one that has only a summary, cases and a scene', async () => {
    const run = await failing();
    run.causes = [{ summary: 'Bare.', cases: [cases[0].id], scene: SMALL_SCENE }];
    const page = await browser.open(folderWith(gated(run)), 'cause-1');
    expect(await textOf(page, '.calls')).to.include('RSSetViewports');
    expect(await textsOf(page, '.list h2')).to.deep.equal(['Causes1 case', 'Unexpected4 cases']);
  });

  it('lists them without JavaScript', async () => {
    const page = await browser.open(folder, '', (blank) => blank.setJavaScriptEnabled(false));
    expect(await textOf(page, 'ol')).to.include('Fault number 2 spoils a pixel. (2 cases, on d3d10)');
  });
});
