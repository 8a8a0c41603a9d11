// Tests for work that a layer may do with a draw of its own. It must neither obey the state nor disturb it.
import { hasOp, profilesWithFeature } from '../../spec/apis/index.js';
import type { Feature, Profile } from '../../spec/profiles.js';
import { IDIOMS } from './apis/index.js';
import {
  EMPTY_PLACE,
  KINDS,
  mixed,
  ROOM,
  scissorModes,
  seen,
  tiles,
  unscissored,
  withRange,
  type Place,
} from './places.js';
import { atDepth, NOTHING, type Script } from './script.js';
import { band, box, ELL, rect, viewport, withZ } from './shapes.js';
import { namesOf, test, type Test } from './test.js';

export interface Work {
  feature: Feature;
  /** Narrows the profiles that have the feature. */
  profiles?: readonly Profile[];
  /** It needs the scene's one depth buffer, and so a single target. */
  depth?: boolean;
  /** It can be done on a multisampled target. */
  multisample?: boolean;
  run(s: Script): void;
}

/** It straddles the edges of ROOM's viewport and scissor, and is symmetric about no axis of the target. */
export const PATCH = rect(5, 12, 37, 43);

/** It overlaps ROOM well, and differs from it in every value. */
const NEXT_ROOM: Place = { viewport: viewport(14, 10, 36, 28), rect: rect(17, 8, 47, 33) };
/** It leaves most of the work to be seen, even in a viewport of the whole target. */
const CORNER = box(1 / 4, 1 / 4, 1 / 2, 3 / 4);

/** In these APIs the state lasts one pass, which such work or another target ends. */
export function resets(profile: Profile): boolean {
  return IDIOMS[profile].startsCovering && hasOp(profile, 'restart');
}

/** Shows the state after the work: this place, or the defaults for a target of this size. */
function drawAfter(s: Script, place: Place, [width, height] = [64, 48], shape = CORNER): void {
  if (!resets(s.profile)) return s.drawIn(place, ELL);
  s.drawIn({ viewport: viewport(0, 0, width, height), rect: rect(0, 0, width, height) }, shape);
}

export function besideDraws(works: Record<string, Work>): Test[] {
  const namesOn = (profile: Profile, keep: (work: Work) => unknown = () => true): string[] =>
    namesOf(works).filter((name) => {
      const work = works[name]!;
      return (
        profilesWithFeature(work.feature).includes(profile) && (work.profiles?.includes(profile) ?? true) && keep(work)
      );
    });
  const lasting = (profile: Profile): string[] => (resets(profile) ? [] : namesOn(profile));
  const STATES = ['used', 'pending'] as const;

  return [
    test(
      'under-a-small-viewport-and-scissor',
      { params: (profile) => ({ work: namesOn(profile), scissor: scissorModes(profile), state: STATES }) },
      (s, { work, scissor, state }) => {
        const shown = scissor === 'on' ? ROOM : unscissored(ROOM);
        s.begin(ROOM, scissor);
        if (state === 'used') s.drawIn(shown);
        works[work]!.run(s);
        drawAfter(s, shown);
      },
    ),

    test(
      'under-an-empty-scissor',
      { params: (profile) => ({ work: IDIOMS[profile].emptyRects ? namesOn(profile) : [] }) },
      (s, { work }) => {
        s.begin(mixed('scissor', EMPTY_PLACE, ROOM));
        s.draw(ELL, NOTHING);
        works[work]!.run(s);
        if (!resets(s.profile)) s.draw(ELL, NOTHING);
        s.begin(NEXT_ROOM);
        s.drawIn(NEXT_ROOM, band(0, 2));
      },
    ),

    test(
      'under-an-empty-viewport',
      { params: (profile) => ({ work: IDIOMS[profile].viewportBound ? namesOn(profile) : [] }) },
      (s, { work }) => {
        s.begin({ ...ROOM, viewport: { ...ROOM.viewport, height: 0 } });
        s.draw(ELL, NOTHING);
        works[work]!.run(s);
        if (!resets(s.profile)) s.draw(ELL, NOTHING);
        s.begin(NEXT_ROOM);
        s.drawIn(NEXT_ROOM, band(0, 2));
      },
    ),

    test(
      'under-a-flipped-viewport',
      { profiles: ['vulkan'], params: (profile) => ({ work: namesOn(profile) }) },
      (s, { work }) => {
        s.begin({ ...ROOM, viewport: viewport(8, 30, 32, -24) });
        s.draw(band(0, 2), seen(band(1, 2), ROOM));
        works[work]!.run(s);
        s.draw(band(1, 2), seen(band(0, 2), ROOM));
      },
    ),

    test('between-a-change-and-its-draw', { params: (profile) => ({ work: lasting(profile) }) }, (s, { work }) => {
      s.begin(ROOM);
      s.drawIn(ROOM);
      s.set('both', [NEXT_ROOM]);
      works[work]!.run(s);
      s.drawIn(NEXT_ROOM, ELL);
    }),

    test(
      'each-switch-stays',
      {
        params: (profile) => ({
          work: hasOp(profile, 'setScissorEnable') ? namesOn(profile) : [],
          first: ['on', 'off'] as const,
        }),
      },
      (s, { work, first }) => {
        const places = tiles('both', 'old', 2);
        s.begin(places, first);
        s.call({ op: 'setScissorEnable', slot: 1, enabled: first === 'off' });
        works[work]!.run(s);
        s.drawEach(places.map((place, slot) => ((slot === 0) === (first === 'on') ? place : unscissored(place))));
      },
    ),

    test(
      'under-a-narrow-depth-range',
      { params: (profile) => ({ work: namesOn(profile, ({ depth }) => depth) }) },
      (s, { work }) => {
        const place = withRange(ROOM, 0.375, 0.625);
        s.begin(place);
        s.draw(ELL, atDepth(0.4375, seen(ELL, place)));
        works[work]!.run(s);
        s.begin(NEXT_ROOM);
        s.drawIn(NEXT_ROOM, CORNER);
      },
    ),

    test('before-any-state', { params: (profile) => ({ work: namesOn(profile) }) }, (s, { work }) => {
      works[work]!.run(s);
      // The work's own viewport must not be left behind.
      if (s.api.freeCounts) s.draw(ELL, NOTHING);
      s.begin(ROOM);
      s.drawIn(ROOM, ELL);
    }),

    test('then-the-same-values', { params: (profile) => ({ work: namesOn(profile) }) }, (s, { work }) => {
      s.begin(ROOM);
      s.drawIn(ROOM);
      works[work]!.run(s);
      s.begin(ROOM, 'off');
      s.drawIn(ROOM, ELL);
    }),

    test(
      'then-one-kind-changes',
      { params: (profile) => ({ work: lasting(profile), kind: KINDS }) },
      (s, { work, kind }) => {
        s.begin(ROOM);
        s.drawIn(ROOM);
        works[work]!.run(s);
        s.set(kind, [NEXT_ROOM]);
        s.drawIn(mixed(kind, NEXT_ROOM, ROOM), ELL);
      },
    ),

    test('twice', { params: (profile) => ({ work: namesOn(profile) }) }, (s, { work }) => {
      s.begin(NEXT_ROOM);
      works[work]!.run(s);
      s.begin(ROOM, 'off');
      s.drawIn(ROOM);
      works[work]!.run(s);
      works[work]!.run(s);
      drawAfter(s, ROOM);
    }),

    test(
      'every-slot-stays',
      { params: (profile) => ({ work: IDIOMS[profile].slots > 1 ? lasting(profile) : [], state: STATES }) },
      (s, { work, state }) => {
        const places = tiles('both', 'old');
        s.begin(places);
        if (state === 'used') s.drawEach(places);
        works[work]!.run(s);
        s.drawEach(places, ELL);
      },
    ),

    test(
      'depth-state-stays',
      { params: (profile) => ({ work: lasting(profile), depth: ['clip', 'clamp'] }) },
      (s, { work, depth }) => {
        const place = withRange({ viewport: viewport(8, 6, 32, 32), rect: rect(9, 3, 45, 37) }, 0.5, 0.75);
        s.withDepth();
        s.begin(place);
        s.rasterizer({ scissorEnable: true, depthClip: depth === 'clip' });
        s.draw(band(0, 4), atDepth(0.5625, seen(band(0, 4), place)));
        works[work]!.run(s);
        s.draw(band(1, 4), atDepth(0.5625, seen(band(1, 4), place)));
        s.draw(withZ(band(2, 4), 1.5), depth === 'clip' ? NOTHING : atDepth(0.75, seen(band(2, 4), place)));
      },
    ),

    test(
      'on-a-larger-target',
      { params: (profile) => ({ work: namesOn(profile, ({ depth }) => !depth) }) },
      (s, { work }) => {
        s.targets({ width: 64, height: 48 }, { width: 96, height: 72 });
        s.begin(ROOM);
        s.drawIn(ROOM);
        s.setTarget(1);
        works[work]!.run(s);
        drawAfter(s, ROOM, [96, 72]);
      },
    ),

    test(
      'multisampled',
      { params: (profile) => ({ work: namesOn(profile, ({ multisample }) => multisample) }) },
      (s, { work }) => {
        // The scissor lies outside the viewport's left and top, where one driver's samples leak past it.
        const place = { viewport: ROOM.viewport, rect: rect(3, 2, 35, 25) };
        s.multisampled();
        s.begin(place);
        s.drawIn(place);
        works[work]!.run(s);
        drawAfter(s, place, undefined, ELL);
      },
    ),
  ];
}
