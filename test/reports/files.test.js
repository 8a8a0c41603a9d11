import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { PNG } from 'pngjs';
import { readResults } from '../../dist/harness/results/merge.js';
import { renderReference } from '../../dist/reference/render.js';
import { writeOutput } from '../../dist/reports/output.js';
import { allCases } from '../../dist/suites/index.js';
import { casesWhere, gated, HOSTILE, oneWrongPixel, runWith, useFolders, WRONG_COLOR } from './support.js';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const REPORTS = ['index.html', 'junit.xml', 'results.json', 'summary.md'];

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'));
const imagesOf = ({ runs }) => runs.flatMap(({ results }) => results.flatMap(({ images = [] }) => images));

describe('the output folder', () => {
  const folderWith = useFolders();
  const cases = casesWhere(({ rule }) => rule === 'atomic-set', 3);
  const passing = async () => gated(await runWith({}, cases));
  const failing = async (name = 'faulty') => gated(await runWith({ name, render: oneWrongPixel(() => 5) }, cases));
  const merge = (from, out, env) =>
    spawnSync(process.execPath, [CLI, 'merge', from, '--out', out], {
      env: { ...process.env, ...env },
      encoding: 'utf8',
    });

  it('holds four reports and no images when all pass', async () => {
    expect(readdirSync(folderWith(await passing()))).to.have.members(REPORTS);
  });

  it('has one result a line in a results.json that reads back', async () => {
    const results = await failing();
    const folder = folderWith(results);
    expect(readResults(folder).results).to.deep.equal(JSON.parse(JSON.stringify(results)));
    const lines = readFileSync(join(folder, 'results.json'), 'utf8').split('\n');
    const ids = lines.filter((line) => line.startsWith('{"id"')).map((line) => JSON.parse(line.replace(/,$/, '')).id);
    expect(ids).to.deep.equal(cases.map(({ id }) => id));
  });

  it('has the expected, actual and diff pictures of a failure', async () => {
    const results = await failing();
    const folder = folderWith(results);
    expect(filesIn(folder)).to.have.members([...REPORTS, ...imagesOf(results)]);
    const [expected, actual, diff] = results.runs[0].results[0].images.map(
      (path) => PNG.sync.read(readFileSync(join(folder, path))).data,
    );
    const right = Buffer.from(renderReference(cases[0].trials()[0].scene).color);
    expect(expected.equals(right)).to.equal(true);
    right.set(WRONG_COLOR, 5 * 4);
    expect(actual.equals(right)).to.equal(true);
    const bright = [...diff.keys()].filter((at) => at % 4 === 0 && diff[at] > 128);
    expect(bright).to.deep.equal([5 * 4]);
  });

  it('has pictures of the depth where only that is wrong, and one picture where one side is a rejection', async () => {
    const [depth] = casesWhere(({ rule }) => rule === 'depth-range', 1);
    const render = (scene) => ({ ...renderReference(scene), depth: renderReference(scene).depth.fill(NaN) });
    const results = gated(
      await runWith({ render }, [depth]),
      await runWith({ render: () => ({ status: 'rejected', message: 'no' }) }, [depth]),
    );
    expect(filesIn(folderWith(results))).to.include.members(imagesOf(results));
    expect(imagesOf(results).map((path) => /(color|depth)-\w+(?=\.png$)/.exec(path)[0])).to.deep.equal([
      'depth-expected',
      'depth-actual',
      'depth-diff',
      'color-expected',
    ]);
  });

  it('gives images distinct names that Windows accepts, whatever the backends and cases are called', async () => {
    const runs = [];
    for (const name of ['../../up', '..', 'CON', 'con', 'a.', HOSTILE, 'x'.repeat(500)])
      runs.push(...(await failing(name)).runs);
    for (const { results } of runs) {
      ['d3d10/../../../../x', 'd3d10/NUL.a:*?', 'd3d10/nul.A:*?'].forEach((id, at) => (results[at].id = id));
    }
    const results = gated(...runs);
    const files = filesIn(folderWith(results));
    const images = imagesOf(results);
    expect(files).to.have.members([...REPORTS, ...images]);
    expect(new Set(images.map((path) => path.toLowerCase())).size).to.equal(runs.length * 3 * 3);
    for (const path of images) expect(path).to.match(/^images\/\d[\w=+-]{1,40}\/d3d10_[\w=+.-]{1,140}\.png$/);
  });

  it("deletes the last run's images and the folders that this empties, and nothing else", async () => {
    const results = gated(...(await failing('one')).runs, ...(await failing('two')).runs);
    const folder = folderWith(results);
    const mine = ['notes.txt', 'images/logo.png', 'images/1-one/d3d10_mine-color-diff.png'];
    for (const path of mine) writeFileSync(join(folder, path), 'mine');
    mkdirSync(join(folder, 'images/empty'));
    writeOutput(folder, await passing());
    expect(filesIn(folder)).to.have.members([...REPORTS, ...mine]);
    expect(readdirSync(join(folder, 'images'))).to.have.members(['logo.png', '1-one', 'empty']);
  });

  it('deletes nothing else that a results.json lists', async () => {
    const root = folderWith();
    const folder = join(root, 'out');
    const listed = ['../a-diff.png', 'images/../../b-diff.png', 'notes.txt', 'images/1-x/notes.txt', 'images/logo.png'];
    for (const path of listed) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), 'mine');
    }
    const images = [...listed, join(root, 'a-diff.png'), 7];
    writeFileSync(join(folder, 'results.json'), JSON.stringify({ runs: [{ results: [{ images }] }] }));
    writeOutput(folder, await passing());
    expect(listed.filter((path) => !existsSync(join(folder, path)))).to.deep.equal([]);
  });

  it('deletes nothing through a link that leaves the folder', async () => {
    const folder = folderWith(await failing());
    const elsewhere = join(folderWith(), 'kept');
    renameSync(join(folder, 'images'), elsewhere);
    symlinkSync(elsewhere, join(folder, 'images'), 'junction');
    writeOutput(folder, await passing());
    expect(filesIn(elsewhere)).to.have.length(9);
  });

  it('replaces a damaged results.json', async () => {
    const folder = folderWith();
    writeFileSync(join(folder, 'results.json'), '{"images": [');
    writeOutput(folder, await passing());
    expect(readResults(folder).results.runs[0].results).to.have.length(3);
  });

  it('keeps exactly the listed images when a merge writes over its input', async () => {
    const folder = folderWith(await failing());
    const file = join(folder, 'results.json');
    writeFileSync(file, readFileSync(file, 'utf8').replace('"name":"faulty"', '"name":"renamed"'));
    expect(merge(folder, folder).status).to.equal(1);
    const images = imagesOf(readResults(folder).results);
    expect(images).to.have.length(9);
    expect(filesIn(folder)).to.have.members([...REPORTS, ...images]);
    expect(readdirSync(join(folder, 'images'))).to.deep.equal(['1-renamed']);
  });

  it('writes the other reports when one cannot be written, and names that one', async () => {
    const [folder, results] = [folderWith(), await failing()];
    mkdirSync(join(folder, 'junit.xml'));
    expect(() => writeOutput(folder, results)).to.throw(/cannot write .*junit\.xml/);
    expect(filesIn(folder)).to.have.members(['index.html', 'results.json', 'summary.md', ...imagesOf(results)]);
  });

  it('appends the summary to GITHUB_STEP_SUMMARY, and only warns if it cannot', async () => {
    const folder = folderWith(await passing());
    const env = { GITHUB_STEP_SUMMARY: join(folder, 'step') };
    writeFileSync(env.GITHUB_STEP_SUMMARY, 'earlier');
    expect(merge(folder, folder, env).status).to.equal(0);
    const summary = readFileSync(join(folder, 'summary.md'), 'utf8');
    expect(readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8')).to.equal(`earlier\n${summary}`);

    rmSync(env.GITHUB_STEP_SUMMARY);
    mkdirSync(env.GITHUB_STEP_SUMMARY);
    const { status, stderr } = merge(folder, folder, env);
    expect(status).to.equal(0);
    expect(stderr).to.include('Warning: cannot append to GITHUB_STEP_SUMMARY');
  });

  it('has a report under 5 MB for the whole suite on two backends, with its statuses as plain JSON', async () => {
    const run = await runWith({}, allCases());
    const html = readFileSync(join(folderWith(gated(run, { ...run })), 'index.html'));
    expect(html.length).to.be.below(5_000_000);
    const { runs } = JSON.parse(/id="results">(.*?)<\/script>/s.exec(html.toString())[1]);
    expect(runs[1].results.map(({ id, status }) => `${id} ${status}`)).to.deep.equal(
      allCases().map(({ id }) => `${id} pass`),
    );
  });
});
