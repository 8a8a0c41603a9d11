import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { readBaseline, writeBaseline } from '../../dist/harness/gate/baseline-file.js';
import { applyGate } from '../../dist/harness/gate/gate.js';
import { updatedBaseline } from '../../dist/harness/gate/update.js';
import { findCase, selectCases } from '../../dist/harness/select/select.js';
import { FEATURES, PROFILES } from '../../dist/spec/profiles.js';
import { useWorkspace } from '../support/cli.js';

/** A test with exactly two cases, and a case that is only advisory. */
const PAIR = 'd3d11/viewport-bounds/from-bound-to-bound';
const [X, Y] = [`${PAIR}/axis=x`, `${PAIR}/axis=y`];
const ADVISORY = 'd3d11/inverted-scissor/is-empty/axis=x';

const runOf = (statuses) => ({
  adapter: { name: 'test', profiles: PROFILES, features: FEATURES },
  patterns: [],
  results: Object.entries(statuses).map(([id, status]) => ({ ...findCase(id), status })),
});

describe('baselines', () => {
  const workspace = useWorkspace();
  function baselineOf(content) {
    workspace.write('known.txt', content);
    return readBaseline(workspace.path('known.txt'));
  }

  describe('reading', () => {
    const CLEAN = `# café\n${X},Fail\n${Y},Error\n`;
    const FORMS = {
      'a byte-order mark and CRLF': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
      'UTF-16': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
      'big-endian UTF-16 with no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'a Windows code page': Buffer.from(CLEAN, 'latin1'),
      'any letter case, spaces and comments': `  ${X.toUpperCase()} , FAIL # why\n\n${Y}\ttimeout`,
      'quotes, semicolons and empty cells': `sep=;\n"# a; comment";\n"${X}";"Fail";;\n;;\n'${Y}';Crash\n`,
      'a column of notes': `Case,Status,Notes\n${X},Fail,"see bug 12, and #13"\n${Y};Error;flaky on Tuesdays;`,
      'a note over two lines': `${X},Fail,"one\ntwo"\n${Y},Error`,
      'notes with stray quotes': `${X},Fail,"one\n${Y},Error,two"`,
      'a header row': `Test name,Expected result\n${CLEAN}`,
    };
    for (const [name, content] of Object.entries(FORMS)) {
      it(`takes ${name}`, () => {
        const entries = baselineOf(content).lines.flatMap(({ entry }) =>
          entry ? [[entry.pattern, entry.status]] : [],
        );
        expect(entries).to.deep.equal([
          [X, 'fail'],
          [Y, 'error'],
        ]);
      });
    }

    it('names the line and the cause of anything else', () => {
      expect(() => baselineOf(`${CLEAN}${X},Fial\n`)).to.throw(/known.txt:4: the status in .*Fial" is not Fail/);
      expect(() => baselineOf(`${X}\n`)).to.throw('known.txt:1: expected "pattern,Status"');
      expect(() => baselineOf(`metal,ExpectedFail\n`)).to.throw('known.txt:1: the status');
      expect(() => baselineOf(`${X},Fail,${Y},Fail`)).to.throw(`found "${X},Fail,${Y},Fail"`);
      expect(() => baselineOf('# @had profiles: d3d11')).to.throw('known.txt:1: expected "# @had profiles:');
      expect(() => readBaseline(workspace.path('none.txt'))).to.throw(/cannot read .*none.txt: no such file/);
    });
  });

  describe('the gate', () => {
    function unexpected(text, ...runs) {
      const results = { runs: runs.map(runOf) };
      applyGate(results, text === undefined ? undefined : baselineOf(text));
      return results.runs.flatMap((run) =>
        run.results.filter((result) => result.unexpected).map(({ status }) => status),
      );
    }

    const STATUSES = ['pass', 'fail', 'warn', 'skip', 'error'];
    const TABLE = [
      ['no baseline', undefined, ['fail', 'error']],
      ['no entry', '', ['fail', 'skip', 'error']],
      ['Fail', `${X},Fail`, ['pass', 'skip', 'error']],
      ['Error', `${X},Error`, ['pass', 'fail', 'skip']],
      ['Skip', `${X},Skip`, ['pass', 'fail', 'error']],
      ['Flake', `${X},Flake`, []],
    ];
    for (const [name, text, statuses] of TABLE) {
      it(`with ${name} stops ${statuses.join(', ') || 'nothing'}`, () => {
        expect(STATUSES.flatMap((status) => unexpected(text, { [X]: status }))).to.deep.equal(statuses);
      });
    }

    it('follows the most specific pattern, wherever it stands', () => {
      expect(unexpected(`${X},Skip\nd3d11/*,Fail\n*,Error`, { [X]: 'skip', [Y]: 'fail' })).to.deep.equal([]);
    });

    it('does not expect an advisory case to fail', () => {
      expect(unexpected('d3d11,Fail', { [ADVISORY]: 'pass' })).to.deep.equal([]);
    });

    it('lets one backend pass what another is known to fail', () => {
      expect(unexpected(`${X},Fail`, { [X]: 'pass' }, { [X]: 'fail' })).to.deep.equal([]);
    });

    it('names entries that match no case, and not those that did not run', () => {
      const results = { runs: [runOf({ [X]: 'pass' })] };
      applyGate(results, baselineOf(`metal,Fail\nd3d11/gone,Fail\n`));
      expect(results.baseline.unmatched).to.deep.equal(['d3d11/gone']);
    });
  });

  describe('updating', () => {
    function updated(content, ...runs) {
      writeBaseline(updatedBaseline(baselineOf(content), runs.map(runOf)));
      return workspace.read('known.txt').replace(/# @had.*\r?\n/g, '');
    }

    it('keeps comments, patterns that hold and entries that did not run, byte for byte', () => {
      const text = `# why\n\n ${PAIR}/* ; fail # still\nmetal,Skip\nd3d11/gone,Fail\n`;
      expect(updated(text, { [X]: 'fail', [Y]: 'fail' })).to.equal(text);
    });

    it('adds, changes and drops entries, and keeps their comments', () => {
      expect(updated('', { [X]: 'error', [Y]: 'skip', [ADVISORY]: 'warn' })).to.equal(`${X},Error\n${Y},Skip\n`);
      expect(updated(`${X},Fail # one\n${Y},Fail # two\n`, { [X]: 'error', [Y]: 'pass' })).to.equal(
        `${X},Error # one\n# two\n`,
      );
    });

    it('keeps what a broken pattern said about cases that did not run', () => {
      expect(updated(`${PAIR},Fail\n`, { [X]: 'pass' })).to.equal(`${Y},Fail\n`);
    });

    it('does not let a wider pattern take over a case that now passes', () => {
      expect(updated(`${PAIR},Fail\n${X},Skip\n`, { [X]: 'pass', [Y]: 'fail' })).to.equal(`${Y},Fail\n`);
    });

    it('keeps Flake, and lists each result of several backends', () => {
      expect(updated(`${X},Flake\n`, { [X]: 'pass', [Y]: 'fail' }, { [Y]: 'skip' })).to.equal(
        `${X},Flake\n${Y},Fail\n${Y},Skip\n`,
      );
    });

    it('keeps a note when its entry changes', () => {
      expect(updated(`${X},Fail,"see bug 12, and #13"\n`, { [X]: 'error' })).to.equal(
        `${X},Error # see bug 12, and #13\n`,
      );
    });

    const whole = (patterns, statusOf) =>
      Object.fromEntries(selectCases(patterns).map((one) => [one.id, statusOf(one)]));
    const failIf = (isWrong) => (one) => (isWrong(one.id) ? (one.required ? 'fail' : 'warn') : 'pass');

    it('writes new entries under their cause, as few patterns', () => {
      const CAUSES = {
        'Slot 9 is lost.': /^d3d11\/slot-selection.*\/slot=9(\/|$)/,
        'Strips\nare wrong.': /^\w+\/strips\//,
      };
      const run = runOf(
        whole(
          ['d3d11', 'd3d12'],
          failIf((id) => Object.values(CAUSES).some((cause) => cause.test(id))),
        ),
      );
      run.adapter.profiles = ['d3d11', 'd3d12'];
      const failed = run.results.filter(({ status }) => status === 'fail').map(({ id }) => id);
      run.causes = Object.entries(CAUSES).map(([summary, cause]) => ({
        summary,
        cases: failed.filter((id) => cause.test(id)),
      }));
      const { lines } = updatedBaseline(baselineOf(''), [run]);
      expect(
        lines
          .slice(1)
          .map(({ text }) => text)
          .join('\n'),
      ).to.match(/^# Slot 9 is lost.\nd3d11\/slot-selection\/\S*slot=9,Fail\n\n# Strips are wrong.\n\*\/strips,Fail$/);
    });

    it('expects exactly the last results, however they change', () => {
      const STATUS = ['pass', 'pass', 'fail', 'fail', 'skip', 'error'];
      const pick = (text) => STATUS[createHash('md5').update(text).digest()[0] % STATUS.length];
      const unexpected = (statuses) => {
        const results = { runs: [runOf(statuses)] };
        applyGate(results, readBaseline(workspace.path('known.txt')));
        return results.runs[0].results.filter((result) => result.unexpected).map(({ id }) => id);
      };
      let [text, before] = ['', {}];
      // Results that follow the rule, the test, the last parameter, and nothing.
      for (const part of [1, 2, -1, 0, 1]) {
        const now = whole(['d3d12', 'metal'], ({ id, required }) => {
          const status = pick(part ? id.split('/').at(part) : id);
          return status === 'fail' && !required ? 'warn' : status;
        });
        updated(text, now);
        text = workspace.read('known.txt');
        expect(unexpected(now)).to.deep.equal([]);
        const changed = Object.keys(before).filter((id) => before[id] !== now[id] && findCase(id).required);
        expect(unexpected(before)).to.include.members(changed);
        before = now;
      }
    });

    it('keeps the encoding and the line ends', () => {
      updated(Buffer.from('\uFEFF# café\r\n', 'utf16le'), { [X]: 'fail' });
      expect(readFileSync(workspace.path('known.txt'), 'utf16le')).to.match(
        new RegExp(`^\uFEFF# @had.*\r\n# café\r\n\r\n${X},Fail\r\n$`),
      );
    });
  });
});
