// What makes the cases worth trusting, checked for every one of them.
import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { parseScene } from 'viewport-cts';
import { expectedPicture } from '../../dist/harness/judge/pictures.js';
import { predict } from '../../dist/reference/render.js';
import { profilesOf, RULES, sourcesFor } from '../../dist/spec/rules/index.js';
import { allCases } from '../../dist/suites/index.js';
import { fromRoot } from '../support/cli.js';
import { runWith } from '../support/scenes.js';

const idsWhere = (test) =>
  allCases()
    .filter(test)
    .map(({ id }) => id);
const passedIds = (results) => results.filter(({ status }) => status === 'pass').map(({ id }) => id);
const withoutDraws = (commands) =>
  commands
    .filter(({ op }) => op !== 'draw')
    .map((one) => (one.commands ? { ...one, commands: withoutDraws(one.commands) } : one));

describe('the catalogue', () => {
  it('has one file of cases for each rule', () => {
    expect(readdirSync(fromRoot('suites/rules'))).to.have.members(RULES.map(({ id }) => `${id}.ts`));
  });

  it('has a source and a case for each profile of each rule, and a reason for each advisory', () => {
    for (const rule of RULES) {
      if (rule.advisory) expect(rule.note, rule.id).to.be.a('string');
      for (const profile of profilesOf(rule)) {
        expect(sourcesFor(rule, profile), `sources of ${profile}/${rule.id}`).to.not.be.empty;
        expect(
          idsWhere((one) => one.rule === rule.id && one.profile === profile),
          `${profile}/${rule.id}`,
        ).to.not.be.empty;
      }
    }
  });
});

describe('every case', () => {
  it('has an id of its own that is safe in a shell and as a file name', () => {
    expect(
      idsWhere(({ id }) => !/^[a-z0-9]+(\/[a-z][a-z0-9-]*){2}(\/[a-z-]+=[a-z0-9.-]*[a-z0-9])*$/.test(id)),
    ).to.deep.equal([]);
    expect(new Set(idsWhere(() => true)).size).to.equal(allCases().length);
  });

  it('is not the prefix of another, so that its id selects it alone', () => {
    const ids = new Set(idsWhere(() => true));
    expect(idsWhere(({ id }) => ids.has(id.replace(/\/[^/]*$/, '')))).to.deep.equal([]);
  });

  it('has valid scenes, on a target that is not square', () => {
    for (const { scene } of allCases().flatMap((one) => one.trials())) {
      const { width, height } = parseScene(scene).target;
      expect(width).to.not.equal(height);
    }
  });

  it('has a scene that no other case of its rule has', () => {
    const seen = new Set();
    const repeats = idsWhere((one) => seen.size === seen.add(one.rule + JSON.stringify(one.trials()[0].scene)).size);
    expect(repeats).to.deep.equal([]);
  });

  it('fails a backend that never draws', async () => {
    const results = await runWith((scene, render) => {
      const outcome = render(scene);
      return outcome.status === 'rendered' ? render({ ...scene, commands: withoutDraws(scene.commands) }) : outcome;
    });
    expect(passedIds(results)).to.deep.equal([]);
  });

  it('fails a backend that rejects everything', async () => {
    expect(passedIds(await runWith(() => ({ status: 'rejected', message: 'no' })))).to.deep.equal([]);
  });
});

describe('every required case', () => {
  const breaks = (test) => (one) => one.required && one.trials().some(test);

  it('makes only calls whose result is documented', () => {
    expect(idsWhere(breaks(({ scene }) => predict(scene).undocumented.length > 0))).to.deep.equal([]);
  });

  it('leaves open each pixel that the reference says is open', () => {
    const claimsTooMuch = (trial) =>
      predict(trial.scene).expected.planes?.some(({ open }, at) => {
        const stated = expectedPicture(trial).planes[at].open;
        return open.some((isOpen, pixel) => isOpen && !stated?.[pixel]);
      });
    // The reference allows a step and a half for snapping. This one holds to the specification's 0.6 of a step.
    expect(idsWhere(breaks(claimsTooMuch)).filter((id) => !id.includes('/rounds-to-nearest/'))).to.deep.equal([]);
  });
});
