import { expect } from 'chai';
import { markdownSummary } from '../../dist/reports/markdown.js';
import { casesWhere, gated, HOSTILE, oneWrongPixel, outsideCode, runWith } from './support.js';

describe('summary.md', () => {
  const cases = casesWhere(({ rule }) => rule === 'atomic-set', 3);

  it('gives the verdict, the counts and the first failures of each rule', async () => {
    const summary = markdownSummary(gated(await runWith({ render: oneWrongPixel() }, cases)));
    expect(summary).to.match(/^## viewport-cts: Failed: 3 unexpected results\n/);
    expect(summary).to.include('| d3d10 | Fails (emulated) | 0 | 3 | 0 | 0 | 0 |');
    expect(summary).to.include(`- \`atomic-set\`: 3 cases\n  - **fail** \`${cases[0].id}\`: \`1 pixel came out as`);
  });

  it('says Conformant only for a whole profile', async () => {
    const whole = casesWhere(({ profile }) => profile === 'webgpu');
    expect(markdownSummary(gated(await runWith({}, whole)))).to.include('| webgpu | Conformant');
    expect(markdownSummary(gated(await runWith({}, whole.slice(1))))).not.to.include('Conformant');
  });

  it('keeps text from a backend or a file inside code spans', async () => {
    const text = `\`marker ${HOSTILE} marker\\\n\n# marker\r# marker`;
    const render = () => ({ status: 'rejected', message: text });
    const run = await runWith({ name: text, device: text, driver: '```', emulated: text, render }, cases);
    Object.assign(run.results[0], { id: text, rule: text });
    const results = gated({ ...run, backendArgs: [text], complete: false, stopped: text });
    const summary = markdownSummary({ ...results, baseline: { path: text, unmatched: [text] } });
    expect(summary).to.include('<img src=x');
    expect(outsideCode(summary)).not.to.match(/marker|[<`]/);
    expect(summary).not.to.match(/[^\P{Cc}\n]/u);
  });

  it('keeps them there in a verdict that quotes the backend', async () => {
    const run = await runWith({ name: HOSTILE, unavailable: { vulkan: HOSTILE } }, cases);
    for (const lost of [undefined, ['vulkan']]) {
      const summary = markdownSummary({ ...gated(run), runs: [{ ...run, lost }] });
      expect(summary)
        .to.match(lost ? /^## viewport-cts: Failed/ : /^## viewport-cts: Passed/)
        .and.include('could not start');
      expect(outsideCode(summary)).not.to.match(/[<`[]/);
    }
  });

  it('stays far below the 1 MiB that GitHub accepts', async () => {
    const run = await runWith({ render: () => ({ status: 'rejected', message: '語'.repeat(10_000) }) }, cases);
    const summary = markdownSummary(gated(...Array.from({ length: 200 }, () => structuredClone(run))));
    expect(Buffer.byteLength(summary)).to.be.below(110_000);
    expect(summary).to.match(/The rest is in index\.html\.\n$/);
  });
});
