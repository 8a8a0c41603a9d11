// The combinations of factors stay closed, and the measure of that can say no.
import { expect } from 'chai';
import { traceScene } from '../../dist/reference/trace.js';
import { PROFILES } from '../../dist/spec/profiles.js';
import { allCases } from '../../dist/suites/index.js';
import { band, ELL, FULL, NOTHING, OTHER_ROOM, rect, ROOM, Script, WHOLE_RECT } from '../../dist/suites/kit/index.js';
import { classifyDraws } from './coverage/classify.js';
import { Coverage, coverageOf } from './coverage/measure.js';
import { visibility } from './coverage/visible.js';

function trialOf(body, profile = 'd3d11') {
  const s = new Script(profile);
  body(s);
  return s.finish();
}

/** The factors of the scene's first draw, and whether it is visible. */
function firstDraw(body, profile) {
  const trial = trialOf(body, profile);
  const trace = traceScene(trial.scene);
  const [entry] = classifyDraws(trial.scene, trace);
  return { ...entry.values, visible: visibility(trial, trace)(entry) };
}

const drawInRoom = (s) => (s.begin(ROOM), s.drawIn(ROOM));

describe('the measure of coverage', () => {
  it('reads the factors from the calls', () => {
    expect(firstDraw(drawInRoom)).to.include({
      viewport: 'inside',
      rect: 'across',
      test: 'on',
      slot: 'only',
      shape: 'covering',
      third: 'switch',
      second: 'viewport',
      last: 'scissor',
      visible: true,
    });
  });

  it('counts the calls that follow a restart as part of it', () => {
    const afterRestart = (s) => (s.begin(OTHER_ROOM), s.restart(), drawInRoom(s));
    expect(firstDraw(afterRestart)).to.include({ second: 'scissor', last: 'restart' });
  });

  const HIDDEN = {
    'a later draw paints over': (s) => (drawInRoom(s), s.drawIn(ROOM)),
    'a clear wipes out': (s) => (drawInRoom(s), s.clear()),
    'the case leaves open': (s) => (drawInRoom(s), s.leaveOpen(WHOLE_RECT)),
    'its rectangle does not cut': (s) => {
      const place = { ...ROOM, rect: rect(0, 3, 45, 25) };
      s.begin(place);
      s.drawIn(place, band(0, 4));
    },
    'the rectangle before would cut alike': (s) => {
      s.begin({ ...ROOM, rect: { ...ROOM.rect, right: 50 } });
      s.rect(ROOM.rect);
      s.drawIn(ROOM, ELL);
    },
    'is cut away twice over': (s) => (
      s.begin({ viewport: { ...ROOM.viewport, width: 0 }, rect: rect(0, 0, 0, 0) }),
      s.draw(FULL, NOTHING)
    ),
  };
  for (const [name, body] of Object.entries(HIDDEN)) {
    it(`does not count a draw that ${name}`, () => expect(firstDraw(body).visible).to.equal(false));
  }

  it('counts a draw that the depth buffer keeps through a clear', () => {
    expect(firstDraw((s) => (s.withDepth(), drawInRoom(s), s.clear())).visible).to.equal(true);
  });

  it('credits a core combination only to a required case that needs no feature', () => {
    const covers = (body, required) => {
      const coverage = new Coverage('d3d11');
      coverage.add(trialOf(body), required);
      return !coverage.open.has('viewport=inside rect=across');
    };
    expect(covers(drawInRoom, true)).to.equal(true);
    expect(covers(drawInRoom, false)).to.equal(false);
    expect(covers((s) => (s.withDepth(), drawInRoom(s)), true)).to.equal(false);
  });
});

describe('the required cases', () => {
  for (const profile of PROFILES) {
    it(`make every valid combination visible on ${profile}`, () => {
      const coverage = coverageOf(profile, allCases());
      expect(coverage.gaps(), 'run `npm run coverage -- --extend`').to.deep.equal([]);
      expect(coverage.contradictions, 'draws that are listed as impossible').to.deep.equal([]);
    });
  }
});
