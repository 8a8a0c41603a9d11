import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect } from 'chai';
import { expectedPicture } from '../../dist/harness/judge/pictures.js';
import { caseOfScene } from '../../dist/harness/select/scene-case.js';
import { renderReference } from '../../dist/reference/render.js';
import { findRule, sourcesFor } from '../../dist/spec/rules/index.js';
import { picturesOf, pointAt, press, textOf, textsOf, useBrowser, waitForText } from './browser.js';
import { viewport } from '../support/scenes.js';
import { casesWhere, draw, gated, oneWrongPixel, runWith, sceneOf, useFolders } from './support.js';

const [BLUE, ORANGE] = [
  [0, 100, 255, 255],
  [255, 150, 0, 255],
];
const whole = { left: 0, top: 0, right: 32, bottom: 24 };

/** Draw 2 goes to a slot that is no longer set. */
const DROPPED_SLOT = sceneOf([
  { op: 'setViewports', viewports: [viewport(2, 2, 8, 6), viewport(16, 10, 8, 4)] },
  { op: 'setScissorRects', rects: [{ ...whole, left: 4 }, whole] },
  draw(BLUE, 0),
  { op: 'setViewports', viewports: [viewport(2, 12, 8, 6)] },
  draw(ORANGE, 1),
  draw([9, 9, 9, 255], 0),
]);

/** Leaves the slots beyond a shorter array as they were. */
function keepsOldSlots(scene) {
  let viewports = [];
  const commands = scene.commands.map((command) =>
    command.op === 'setViewports'
      ? { ...command, viewports: (viewports = Object.assign([...viewports], command.viewports)) }
      : command,
  );
  return renderReference({ ...scene, commands });
}

describe('a case in the HTML report', () => {
  const browser = useBrowser();
  const folderWith = useFolders();
  const [plain] = casesWhere(({ rule }) => rule === 'atomic-set', 1);
  const [rejection] = casesWhere((one) => one.rule === 'scissor-validation' && one.trials().length === 2, 1);
  const colorOf = (scene) => [...renderReference(scene).color];

  async function show(testCase, changes = {}, edit) {
    const results = gated(await runWith(changes, [testCase]));
    edit?.(results, results.runs[0].results[0]);
    return browser.open(folderWith(results), testCase.id);
  }
  const showDroppedSlot = () => show(caseOfScene(DROPPED_SLOT, 'file=a', 'a.json'), { render: keepsOldSlots });

  it('shows a failure: the sentence, the three pictures, the calls and the command', async () => {
    const page = await showDroppedSlot();
    expect(await textOf(page, '.sentence')).to.include("draw 2 lit 32 pixels in slot 1's old viewport");
    expect(await textOf(page, '.finding')).to.include('no evidence for the reference');
    const [expected, actual, diff] = await picturesOf(page);
    expect(expected).to.deep.equal(colorOf(DROPPED_SLOT));
    expect(actual).to.deep.equal([...keepsOldSlots(DROPPED_SLOT).color]);
    expect(diff.filter((value, at) => at % 4 === 0 && value > 128)).to.have.length(32);
    expect(await textOf(page, '.calls')).to.include('RSSetViewports(2, …)[0] {2, 2, 8, 6, 0, 1}');
    expect(await textOf(page, '.command')).to.equal('npx viewport-cts check a.json --adapter ./my.js');
    expect(await pointAt(page, 16, 13)).to.equal('(16, 13) expected 0, 0, 0, 255 actual 255, 150, 0, 255 wrong');
    expect(await pointAt(page, 15, 13)).to.equal('(15, 13) expected 0, 0, 0, 255 actual 0, 0, 0, 255');
  });

  it("shows each slot's own scissor test, the backend's number of slots, and an error read back", async () => {
    const commands = [
      { op: 'setScissorRect', rect: { left: 2, top: 2, right: 30, bottom: 20 } },
      { op: 'setScissorEnable', slot: 1, enabled: true },
      draw(BLUE, 1),
      { op: 'readState', capacity: 2 },
    ];
    const scene = sceneOf(commands, { profile: 'opengl', features: ['slot-enables', 'readback'] });
    const render = () => {
      const outcome = renderReference(scene);
      outcome.readbacks[0].error = 'INVALID_VALUE';
      return outcome;
    };
    const page = await show(caseOfScene(scene, 'file=a', 'a.json'), { render, limits: { viewports: 32 } });
    expect(await textsOf(page, '.slots td:first-child')).to.deep.equal(['0', '1 ◂', '2–31']);
    expect((await textsOf(page, '.slots td:last-child')).join()).to.match(/\(off\).*\(on\).*\(off\)/);
    expect(await textsOf(page, 'figure:first-child g.scissor text')).to.deep.equal(['S1']);
    expect(await textOf(page, '.readback .selected')).to.equal('errorNO_ERRORINVALID_VALUE✕');
    expect(await textOf(page, '.legend')).to.include('Row y = 0 is at the top');
  });

  it('shows what the backend logged, the earlier scene that a failure needs, and that its picture was left out', async () => {
    const fields = { log: 'VUID-01234', needs: ['d3d10/a/b'], after: ['d3d10/a/b'] };
    const page = await show(plain, { render: oneWrongPixel() }, (_, result) =>
      Object.assign(result, fields, { evidence: undefined, trimmed: true }),
    );
    expect(await textOf(page, '.finding'))
      .to.include('VUID-01234')
      .and.include('d3d10/a/b')
      .and.include('left out');
    expect(await textOf(page, '.command')).to.include('--after d3d10/a/b');
    expect(await picturesOf(page)).to.have.length(1);
  });

  it('outlines the slots of the draw that the message names, or that the reader picks', async () => {
    const page = await showDroppedSlot();
    const outlines = (kind) =>
      page.$$eval(`figure:first-child g.${kind} .line`, (lines) =>
        lines.map((line) => {
          const zoom = line.ownerSVGElement.viewBox.baseVal.width / 32;
          const { x, y, width, height } = line.getBBox();
          return [x, y, width, height].map((length) => Math.round(length / zoom)).join();
        }),
      );
    expect(await textOf(page, '.call[aria-current]')).to.include('draw 2');
    expect(await textOf(page, '.slots .selected')).to.include('not set');
    expect(await outlines('viewport')).to.deep.equal(['2,12,8,6']);
    await press(page, 'draw 1');
    expect(await outlines('viewport')).to.have.members(['2,2,8,6', '16,10,8,4']);
    expect(await outlines('scissor')).to.have.members(['4,0,28,24', '0,0,32,24']);
    await page.keyboard.press('o');
    expect(await outlines('viewport')).to.deep.equal([]);
  });

  it('zooms by whole steps, and wipes between the pictures with a slider', async () => {
    const page = await showDroppedSlot();
    const zoom = () => page.$eval('canvas', (canvas) => canvas.getBoundingClientRect().width / canvas.width);
    const fitted = await zoom();
    await page.keyboard.press('-');
    expect(await zoom()).to.be.below(fitted);
    expect([fitted % 1, (await zoom()) % 1]).to.deep.equal([0, 0]);

    await press(page, 'Slider');
    const covered = () => page.$eval('.cover', (cover) => cover.clientWidth / cover.parentElement.clientWidth);
    expect(await covered()).to.equal(0.5);
    await page.focus('input[type=range]');
    await page.keyboard.press('End');
    expect(await covered()).to.equal(1);
    expect((await picturesOf(page))[1]).to.deep.equal(colorOf(DROPPED_SLOT));
  });

  it('downloads the scene', async () => {
    const [page, downloadPath] = [await showDroppedSlot(), folderWith()];
    await (await page.createCDPSession()).send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
    await press(page, 'Download scene');
    const file = join(downloadPath, 'd3d12_combined-rules_file=a.json');
    const text = () => (existsSync(file) ? readFileSync(file, 'utf8') : '');
    while (!text() && !page.isClosed()) await delay(20);
    expect(JSON.parse(text())).to.deep.equal(DROPPED_SLOT);
  });

  it('rebuilds the pictures of a pass, and gives its rule and source', async () => {
    const page = await show(plain, {}, (_, result) => expect(result.evidence).to.equal(undefined));
    const color = colorOf(plain.trials()[0].scene);
    expect((await picturesOf(page)).slice(0, 2)).to.deep.equal([color, color]);
    const rule = findRule(plain.rule);
    expect(await textOf(page, '.rule')).to.include(rule.statement.replaceAll('`', ''));
    expect(await page.$eval('.rule a', ({ href }) => href)).to.equal(sourcesFor(rule, plain.profile)[0].url);
    expect(await textOf(page, '.finding')).not.to.include('Oracle');
  });

  it("rebuilds nothing for another suite's results, but shows what they recorded", async () => {
    const otherSuite = ({ suite }) => (suite.fingerprint = 'other');
    const page = await show(plain, {}, otherSuite);
    expect(await picturesOf(page)).to.deep.equal([]);
    expect(await textOf(page, 'main')).to.include('The picture is not available');
    expect(await picturesOf(await show(plain, { render: oneWrongPixel() }, otherSuite))).to.have.length(3);
  });

  for (const [status, render] of Object.entries({
    skip: () => ({ status: 'unsupported', message: 'the reason' }),
    error: () => Promise.reject(new Error('the reason')),
  })) {
    it(`shows the scene and only the expected picture for the status ${status}`, async () => {
      const page = await show(plain, { render });
      expect(await textOf(page, '.sentence'))
        .to.include(status)
        .and.to.include('the reason');
      expect(await picturesOf(page)).to.deep.equal([colorOf(plain.trials()[0].scene)]);
      expect(await textOf(page, '.calls')).to.include('RSSetViewports');
    });
  }

  it('shows a rejection with its control, starting on the one that failed', async () => {
    const passed = await show(rejection);
    expect(await textsOf(passed, '.no-picture strong')).to.deep.equal(['Rejected', 'Rejected']);
    await press(passed, 'Valid control');
    expect((await picturesOf(passed))[0]).to.deep.equal(colorOf(rejection.trials()[1].scene));

    const failed = await show(rejection, { render: oneWrongPixel() });
    expect(await textsOf(failed, 'main [aria-pressed=true]')).to.include('Valid control');
    expect(await textOf(failed, 'figcaption')).to.include('1 wrong pixel');
  });

  it('hatches open pixels, and shows what a passing backend put there', async () => {
    const openOf = (one) => expectedPicture(one.trials()[0]).planes?.[0].open;
    const [open] = casesWhere((one) => one.profile === 'webgpu' && openOf(one)?.includes(1), 1);
    const [pixel, { width }] = [openOf(open).indexOf(1), open.trials()[0].scene.target];
    const page = await show(open, { render: oneWrongPixel(() => pixel) });
    expect(await textOf(page, '.sentence')).to.match(/^pass.*open pixels/);
    expect(await pointAt(page, pixel % width, Math.floor(pixel / width))).to.match(/actual 1, 2, 3, 255 open$/);
    const hatched = await page.$eval(
      'path.open',
      (path, columns, count) => {
        const zoom = path.ownerSVGElement.viewBox.baseVal.width / columns;
        const centre = (at) =>
          new globalThis.DOMPoint(((at % columns) + 0.5) * zoom, (Math.floor(at / columns) + 0.5) * zoom);
        return Array.from({ length: count }, (_, at) => Number(path.isPointInFill(centre(at))));
      },
      width,
      openOf(open).length,
    );
    expect(hatched).to.deep.equal([...openOf(open)]);
  });

  it('starts on the depth, or the extra target, that is wrong', async () => {
    const spoiled = (spoil) => (scene) => {
      const outcome = renderReference(scene);
      spoil(outcome);
      return outcome;
    };
    const [depth] = casesWhere(({ rule }) => rule === 'depth-range', 1);
    const page = await show(depth, { render: spoiled((outcome) => (outcome.depth[0] = 0.125)) });
    expect(await pointAt(page, 0, 0)).to.equal('(0, 0) expected 1 actual 0.125 wrong');

    const [targets] = casesWhere(({ rule }) => rule === 'target-change', 1);
    const other = await show(targets, { render: spoiled(({ extraColors }) => (extraColors[0][0] ^= 1)) });
    expect(await textsOf(other, 'main [aria-pressed=true]')).to.include('color1');
    expect(await other.$eval('canvas', ({ width }) => width)).to.equal(targets.trials()[0].scene.extraTargets[0].width);
  });

  it('marks the value that was read back wrong, and says what the baseline expects', async () => {
    const render = (scene) => {
      const outcome = renderReference(scene);
      outcome.readbacks[0].rectCount = 99;
      return outcome;
    };
    const listed = (_, result) => Object.assign(result, { listed: ['fail'], unexpected: undefined });
    const page = await show(casesWhere(({ rule }) => rule === 'state-readback', 1)[0], { render }, listed);
    expect(await textOf(page, '.readback .selected')).to.match(/^scissor count\d+99✕$/);
    expect(await textOf(page, '.finding')).to.include('The baseline lists it as fail');
    expect(await textOf(page, '.list h2')).to.include('Known failures');
  });

  for (const target of [
    { width: 4096, height: 4 },
    { width: 4, height: 4096 },
  ]) {
    it(`scrolls a ${target.width}x${target.height} target to its wrong pixel`, async () => {
      const last = target.width * target.height - 1;
      const page = await show(caseOfScene(sceneOf([], { target }), 'thin', 'thin.json'), {
        render: oneWrongPixel(() => last),
      });
      expect(await pointAt(page, target.width - 1, target.height - 1)).to.match(/wrong$/);
    });
  }

  it('lists thousands of calls a page at a time', async () => {
    const scene = sceneOf([draw(BLUE), ...Array.from({ length: 5000 }, () => ({ op: 'restart' }))]);
    const page = await show(caseOfScene(scene, 'long', 'long.json'));
    expect(await textsOf(page, '.call')).to.have.length(100);
    await press(page, 'Show more (4901 left)');
    await waitForText(page, '.calls .more', '4801 left');
  });
});
