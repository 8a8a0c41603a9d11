import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { matcher } from '../../dist/harness/select/pattern.js';
import { idSet } from '../../dist/reports/id-sets.js';
import { ruleEvidence, unconfirmedList, witness } from '../../dist/reports/rule-evidence.js';
import { readStacks } from '../../dist/reports/stacks.js';
import { FEATURES, PROFILES } from '../../dist/spec/profiles.js';
import { fromRoot } from '../support/cli.js';
import { expectStackFile } from './stack-file.js';
import { casesWhere, oneWrongPixel, runWith, useFolders } from './support.js';

describe('what real implementations pass', () => {
  const folderWith = useFolders();

  /** Each stack is its file's fields, with the text of its baseline in `entries`. */
  function stacksOf(...stacks) {
    const folder = folderWith();
    mkdirSync(join(folder, 'stacks'));
    for (const { entries, ...fields } of stacks) {
      const baseline = entries && `${fields.name}.txt`;
      if (baseline) writeFileSync(join(folder, baseline), entries);
      const file = { profiles: ['d3d11'], features: FEATURES, baseline, ...fields };
      writeFileSync(join(folder, 'stacks', `${fields.name}.json`), JSON.stringify(file));
    }
    return readStacks(folder);
  }

  const cases = casesWhere(({ id, required }) => required && id.startsWith('d3d11/strips/'), 3);
  const said = (...stacks) => {
    const read = stacksOf(...stacks);
    return ruleEvidence(read, witness(read, cases)).join('\n');
  };

  it('counts a stack with no baseline, and not one that fails, flakes or skips', () => {
    const text = said(
      { name: 'a' },
      { name: 'b', entries: `${cases[0].id},Fail\n${cases[1].id},Flake\n${cases[2].id},Skip` },
      { name: 'c', features: [] },
      { name: 'd', profiles: ['d3d10'] },
    );
    expect(text).to.equal('d3d11: passed by a. b fails 2 and skips 1; c skips all.');
  });

  it('says where none passes', () => {
    const failing = (name, at) => ({ name, entries: `${cases[at].id},Crash` });
    expect(said({ name: 'a', profiles: ['d3d12'] })).to.equal('d3d11: none is run.');
    expect(said({ name: 'a', entries: '*/strips,Fail' })).to.equal('d3d11: none passes any case. a fails all.');
    expect(said(failing('a', 0), failing('b', 0))).to.include('none passes 1 of the cases.');
    expect(said(failing('a', 0), failing('b', 1))).to.include('each case passes on one');
  });

  it('takes no pass of an advisory case from a baseline', () => {
    const advisory = casesWhere(({ required }) => !required, 3);
    expect(witness(stacksOf({ name: 'a', profiles: PROFILES }), advisory)).to.deep.equal([]);
  });

  it('names exactly the cases that none passes', () => {
    const stacks = readStacks();
    const all = witness(
      stacks,
      casesWhere(({ profile }) => profile === 'd3d12'),
    );
    const expand = (name) => {
      const [, before, values, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(name) ?? [];
      return values ? values.split(',').flatMap((value) => expand(before + value + after)) : [name];
    };
    const patterns = unconfirmedList(all).flatMap((line) => {
      const [start, ...names] = line.match(/(?<=^- `|[:,] `)[^`]+/g);
      return names.length > 0 ? names.flatMap((name) => expand(`${start}/${name}`)) : [start];
    });
    const matchers = patterns.map(matcher);
    const named = all.filter(({ id }) => matchers.some((matches) => matches(id)));
    expect(named).to.deep.equal(all.filter(({ standings }) => !standings.includes('pass'))).and.not.be.empty;
  });

  it('writes a set of ids as prefixes, with the values of a parameter in braces', () => {
    const all = ['a', 'b'].flatMap((test) =>
      ['x=1', 'x=2'].flatMap((x) => [1, 2, 3].map((y) => `${test}/${x}/y=${y}`)),
    );
    const chosen = new Set(all.filter((id) => id.startsWith('a') || !id.endsWith('1')));
    expect(idSet(chosen, all)).to.deep.equal(['a', 'b/x={1,2}/y={2,3}']);
  });

  it('refuses a misspelt field, naming the file', () => {
    expect(() => stacksOf({ name: 'a', basline: 'a.txt' })).to.throw(/a\.json: .*basline/);
  });

  it('has a stack for every baseline', () => {
    const named = readStacks().map(
      ({ id }) => JSON.parse(readFileSync(fromRoot(`baselines/stacks/${id}.json`))).baseline,
    );
    expect(named).to.include.members(readdirSync(fromRoot('baselines')).filter((name) => name.endsWith('.txt')));
  });

  it("holds a stack's file to a run", async () => {
    const stacks = stacksOf({ name: 'a', profiles: ['webgpu'] });
    const whole = casesWhere(({ profile }) => profile === 'webgpu');
    const run = await runWith({ emulated: undefined }, whole);
    expectStackFile('a', run, stacks);
    const [failed] = (await runWith({ render: oneWrongPixel() }, whole.slice(0, 1))).results;
    expect(() => expectStackFile('a', { ...run, results: run.results.with(0, failed) }, stacks)).to.throw('1 cases');
    expect(() => expectStackFile('a', { ...run, adapter: { emulated: 'All of it.' } }, stacks)).to.throw('not true');
  });
});
