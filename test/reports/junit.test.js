import { expect } from 'chai';
import { junitReport } from '../../dist/reports/junit.js';
import { useBrowser } from './browser.js';
import { casesWhere, gated, HOSTILE, oneWrongPixel, runWith, useFolders } from './support.js';

describe('junit.xml', () => {
  const browser = useBrowser();
  const folderWith = useFolders();
  const cases = casesWhere(({ rule }) => rule === 'atomic-set', 9);

  /** Reads it with the browser's strict XML parser, and checks every count against the elements. */
  async function parse(results) {
    const page = await browser.open(folderWith(gated()));
    const parsed = await page.evaluate(
      (xml) => {
        const root = new globalThis.DOMParser().parseFromString(xml, 'application/xml');
        const all = (parent, selector) => [...parent.querySelectorAll(selector)];
        return {
          problem: root.querySelector('parsererror')?.textContent,
          rootAttributes: root.documentElement.getAttributeNames(),
          counts: all(root, 'testsuites, testsuite').flatMap((suite) =>
            Object.entries({ tests: 'testcase', failures: 'failure', errors: 'error', skipped: 'skipped' })
              .filter(([attribute]) => attribute !== 'skipped' || suite.tagName === 'testsuite')
              .map(([attribute, tag]) => ({
                stated: suite.getAttribute(attribute),
                found: `${all(suite, tag).length}`,
              })),
          ),
          cases: all(root, 'testcase').map((one) => ({
            name: one.getAttribute('name'),
            classname: one.getAttribute('classname'),
            child: one.firstElementChild?.tagName,
            message: one.firstElementChild?.getAttribute('message'),
            text: one.textContent,
          })),
        };
      },
      Buffer.from(junitReport(results)).toString(),
    );
    expect(parsed.problem).to.equal(undefined);
    // All that junit-10.xsd, of Jenkins' xUnit plugin, allows there.
    expect(parsed.rootAttributes).to.have.members(['name', 'tests', 'failures', 'errors', 'time']);
    for (const { stated, found } of parsed.counts) expect(stated).to.deep.equal(found);
    return parsed.cases;
  }

  it('fails the cases that fail the gate, and no others', async () => {
    const rows = [
      [{ status: 'pass' }, undefined],
      [{ status: 'fail', unexpected: true }, 'failure'],
      [{ status: 'error', unexpected: true }, 'error'],
      [{ status: 'pass', unexpected: true, listed: ['fail'] }, 'failure'],
      [{ status: 'skip', unexpected: true }, 'failure'],
      [{ status: 'fail', listed: ['fail'] }, 'skipped'],
      [{ status: 'error', listed: ['flake'] }, 'skipped'],
      [{ status: 'skip' }, 'skipped'],
      [{ status: 'warn' }, 'system-out'],
    ];
    const results = gated(await runWith({}, cases));
    rows.forEach(([fields], at) => Object.assign(results.runs[0].results[at], { message: 'why' }, fields));
    const parsed = await parse(results);
    expect(parsed.map(({ name, child }) => [name, child])).to.deep.equal(
      rows.map(([, child], at) => [cases[at].id, child]),
    );
    expect(parsed[3].message).to.include('Update the baseline');
  });

  it('says what went wrong and how to run the case again, and keeps namesakes apart', async () => {
    const [right, wrong] = await parse(
      gated(await runWith({}, [cases[0]]), await runWith({ render: oneWrongPixel() }, [cases[0]])),
    );
    expect([right.classname, wrong.classname]).to.deep.equal(['reference #1.d3d10', 'reference #2.d3d10']);
    expect(wrong.message).to.include('1 pixel came out as (1, 2, 3, 255)');
    expect(wrong.text).to.include(`npx viewport-cts run ${cases[0].id} --adapter ./my.js`);
  });

  it('shows an error for a run that stopped, had no cases or skipped them all', async () => {
    const stopped = { ...(await runWith({}, cases)), complete: false, stopped: 'interrupted' };
    const skipped = await runWith({ render: () => ({ status: 'unsupported', message: 'no' }) }, cases);
    for (const [run, text] of [
      [stopped, 'interrupted'],
      [await runWith({}, []), 'Nothing ran'],
      [skipped, 'skipped every case'],
    ]) {
      const errors = (await parse(gated(run))).filter(({ child }) => child === 'error');
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.include(text);
    }
  });

  it('stays well-formed, and keeps the text, whatever a backend says', async () => {
    const render = () => ({
      status: 'rejected',
      message: `${HOSTILE}\n[[ATTACHMENT|file]]${'\u{1F600}'.repeat(20_000)}`,
    });
    const run = {
      ...(await runWith({ name: HOSTILE, render }, [cases[0]])),
      log: HOSTILE,
      complete: false,
      stopped: HOSTILE,
    };
    const [failure] = await parse(gated(run));
    const kept = HOSTILE.replace('\0\x1b', '\uFFFD\uFFFD').replace('\ud800 \uffff', '\uFFFD \uFFFD');
    for (const text of [failure.classname, failure.message, failure.text]) expect(text).to.include(kept);
    expect(failure.text).not.to.include('[[ATTACHMENT|');
  });
});
