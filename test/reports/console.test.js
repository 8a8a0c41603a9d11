import { join } from 'node:path';
import { expect } from 'chai';
import { consoleReport, verdictLine } from '../../dist/reports/console.js';
import { findRule } from '../../dist/spec/rules/index.js';
import { casesWhere, gated, HOSTILE, oneWrongPixel, runWith, SMALL_SCENE, withCauses } from './support.js';

const linesOf = (text) => text.split('\n').slice(0, -1);
const timesIn = (text, part) => text.split(part).length - 1;

describe('the console', () => {
  const cases = casesWhere(({ rule, required }) => rule === 'atomic-set' && required, 300);
  let failing;
  before(async () => (failing = await runWith({ render: oneWrongPixel() }, cases)));
  const runOf = (count, changes = () => ({})) => ({
    ...failing,
    results: failing.results.slice(0, count).map((result, at) => ({ ...result, ...changes(at) })),
  });

  it('prints a cause once, with its calls, its rule and its command, and none of its failures', async () => {
    const results = gated(await withCauses(runOf(300), 2));
    const text = consoleReport(results, { out: 'out' });
    expect(timesIn(text, 'Fault number 1 spoils a pixel. (150 cases, on d3d10')).to.equal(1);
    expect(text)
      .to.include('RSSetViewports(1, {2, 1, 4, 2, 0, 1})')
      .and.include('1 pixel came out as (1, 2, 3, 255)')
      .and.include(findRule('scissor-test').statement)
      .and.include(`check ${join('out', 'causes', '2.json')} --adapter ./my.js`)
      .and.not.include('FAIL');
    expect(verdictLine(results)).to.include('300 unexpected results, 2 causes');
  });

  it('names the earlier scene that a failure under a cause needs, and what the backend logged', async () => {
    const fields = { needs: ['d3d10/a/b'], after: ['d3d10/a/b'], log: 'VUID-01234\nmore' };
    const text = consoleReport(
      gated(
        await withCauses(
          runOf(9, (at) => (at === 5 ? fields : {})),
          1,
        ),
      ),
    );
    expect(text)
      .to.include(`run ${cases[5].id} --after d3d10/a/b`)
      .and.include('depends on an earlier scene: d3d10/a/b');
    expect(text).to.include('VUID-01234');
  });

  it('says to mend plumbing first', async () => {
    const text = consoleReport(gated(await withCauses(runOf(9), 1, () => ({ plumbing: true }))));
    expect(text).to.include('plumbing, so mend it first');
    expect(consoleReport(gated(await withCauses(runOf(9), 1)))).not.to.include('plumbing');
  });

  it('gives every cause its calls before any its rule', async () => {
    const text = consoleReport(gated(await withCauses(runOf(300), 15)));
    expect(timesIn(text, 'RSSetViewports')).to.equal(15);
    expect(timesIn(text, 'Rule scissor-test')).to.be.below(15);
  });

  for (const [backends, causes] of [
    [1, 40],
    [1, 300],
    [3, 30],
    [200, 2],
  ]) {
    it(`keeps to its lines with ${backends} × ${causes} causes, long scenes and errors`, async () => {
      const scene = { ...SMALL_SCENE, commands: Array(50).fill(SMALL_SCENE.commands).flat() };
      const run = await withCauses(runOf(300), causes, () => ({ scene, earlier: [scene] }));
      run.results.push({ ...run.results[0], id: 'd3d10/a/b', status: 'error', message: 'it died\n'.repeat(500) });
      const results = gated(...Array.from({ length: backends }, () => ({ ...run })));
      const text = consoleReport(results);
      expect(linesOf(text)).to.have.length.within(100, 135);
      if (backends > 3) return expect(text).to.match(/\.\.\. and \d+ more\./);
      expect(timesIn(text, 'ERROR d3d10/a/b')).to.equal(backends);
      expect(timesIn(text, 'Fault number 1 ')).to.equal(backends);
      expect(text).to.include('RSSetViewports');
      expect(text.includes(`Fault number ${causes} `)).to.equal(causes < 100);
    });
  }

  it('with no causes, shows the first failures of each rule', () => {
    const text = consoleReport(gated(runOf(10)));
    expect(text).to.include(`FAIL ${cases[1].id}`).and.include('and 8 more in atomic-set').and.include('Run it alone');
  });

  it('shows errors by their message, and passes that the baseline lists together', () => {
    const kinds = [
      { status: 'error', message: 'died' },
      { status: 'error', message: 'hung' },
      { status: 'pass', listed: ['fail'] },
    ];
    const results = gated(runOf(30));
    results.runs[0].results.forEach((result, at) => Object.assign(result, kinds[at % 3]));
    const text = consoleReport(results);
    expect(timesIn(text, 'and 8 more with this message')).to.equal(2);
    expect(text).to.include('and 8 more that the baseline lists').and.include('Update the baseline');
  });

  it('leaves out a cause whose cases are no longer unexpected', async () => {
    const results = gated(await withCauses(runOf(2), 2));
    results.runs[0].results[0].unexpected = undefined;
    expect(consoleReport(results)).to.include('1. Fault number 2').and.not.include('Fault number 1');
  });

  it('takes seven lines for a backend with nothing unexpected, and has the matrix only when verbose', () => {
    const results = gated(runOf(100, (at) => ({ status: at % 2 ? 'pass' : 'skip', message: `reason ${at}` })));
    expect(linesOf(consoleReport(results)))
      .to.have.length(7)
      .and.include('  Partial (emulated): d3d10.');
    expect(consoleReport(results)).to.include('48 skipped for 48 other reasons');
    expect(consoleReport(results, { verbose: true }))
      .to.match(/atomic-set +50\/100 skip/)
      .and.include('reason 98');
  });

  it('prints every failure when verbose', async () => {
    expect(timesIn(consoleReport(gated(await withCauses(runOf(50), 2)), { verbose: true }), 'FAIL ')).to.equal(50);
  });

  it("lets no control character of a cause's text through", async () => {
    const run = await withCauses(runOf(1), 1, () => ({ summary: HOSTILE, message: HOSTILE }));
    expect(consoleReport(gated(run)))
      .to.include('<img')
      .and.not.match(/[^\P{Cc}\n]/u);
  });
});
