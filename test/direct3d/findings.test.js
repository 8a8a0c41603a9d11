import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { allCases } from '../../dist/suites/index.js';
import { fromRoot } from '../support/cli.js';

const read = (path) => readFileSync(fromRoot(path), 'utf8');
const allOf = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

describe('docs/findings.md', () => {
  const page = read('docs/findings.md');

  it('gives only cases that exist as its examples', () => {
    const ids = new Set(allCases().map(({ id }) => id));
    const examples = allOf(page, /`(\w+\/[\w-]+\/[^`]+)`/g);
    expect(examples).to.not.deep.equal([]);
    expect(examples.filter((id) => !ids.has(id))).to.deep.equal([]);
  });

  it('links only to files that exist', () => {
    const links = allOf(page, /\]\(((?!https:)[^)#]+)/g);
    expect(links).to.not.deep.equal([]);
    expect(links.filter((link) => !existsSync(fromRoot(`docs/${link}`)))).to.deep.equal([]);
  });

  it('has one row for each finding that a baseline names', () => {
    const rows = allOf(page, /^\| \[?([A-Z]\d+)\b/gm);
    const files = readdirSync(fromRoot('baselines')).filter((name) => name.endsWith('.txt'));
    const named = files.flatMap((name) => allOf(read(`baselines/${name}`), /^# ([A-Z]\d+)\. /gm));
    expect(named).to.not.deep.equal([]);
    expect(rows)
      .to.deep.equal([...new Set(rows)])
      .and.include.members([...new Set(named)]);
  });
});
