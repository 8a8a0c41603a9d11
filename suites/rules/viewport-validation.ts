import type { Profile } from '../../spec/profiles.js';
import { boundariesOf, type Boundary } from '../kit/bounds.js';
import {
  areaOf,
  FULL,
  IDIOMS,
  namesOf,
  OTHER_ROOM,
  rect,
  rejection,
  ROOM,
  viewport,
  WHOLE_RECT,
  withRange,
} from '../kit/index.js';

function limitsOf(profile: Profile): Record<string, Boundary> {
  const size = IDIOMS[profile].viewportSize;
  if (size === undefined) return boundariesOf(profile);
  return {
    ...boundariesOf(profile),
    'max-width': [viewport(-20, 20, size, 6), viewport(-20, 20, size + 0.5, 6)],
    'max-height': [viewport(40, -20, 8, size), viewport(40, -20, 8, size + 0.5)],
  };
}

export default [
  rejection('limit', { params: (profile) => ({ bound: namesOf(limitsOf(profile)) }) }, (s, { bound, valid }) => {
    const view = limitsOf(s.profile)[bound]![valid ? 0 : 1];
    s.begin({ viewport: viewport(3, 30, 12, 10), rect: WHOLE_RECT });
    s.draw(FULL, [rect(3, 30, 15, 40)]);
    s.viewport(view);
    s.draw(FULL, [areaOf(view)]);
  }),

  rejection(
    'at-the-call',
    { profiles: ['webgpu'], params: { then: ['end', 'valid-call', 'restart'] } },
    (s, { then, valid }) => {
      s.begin(ROOM);
      s.drawIn(ROOM);
      s.viewport(viewport(8, 6, valid ? 1 : -1, 24));
      if (then === 'end') return;
      if (then === 'restart') s.restart();
      s.begin(OTHER_ROOM);
      s.drawIn(OTHER_ROOM);
    },
  ),

  rejection('in-a-later-pass', { profiles: ['webgpu'] }, (s, { valid }) => {
    s.begin(OTHER_ROOM);
    s.drawIn(OTHER_ROOM);
    s.restart();
    s.begin(valid ? ROOM : withRange(ROOM, 1, 0));
    s.drawIn(ROOM);
  }),
];
