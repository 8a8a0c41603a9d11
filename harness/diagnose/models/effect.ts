// An effect is one thing that a faulty backend does in place of the right thing.
import type { Raster } from '../../../reference/apis/api.js';
import type { State } from '../../../reference/state.js';
import type { Step } from '../../../reference/trace.js';
import type { Plane } from '../../../spec/picture.js';
import type { Profile } from '../../../spec/profiles.js';
import type { Rect, Viewport } from '../../../spec/scene.js';
import type { Site } from '../sites.js';

/** All that decides what one site writes. */
export interface View {
  command: Step['command'];
  viewport: Viewport;
  rect: Rect;
  scissorTest: boolean;
  depthClip: boolean;
  clipSpace: NonNullable<State['clipSpace']>;
  raster: Raster;
  /** What confines a clear or a transfer. */
  within: Rect | 'scissor' | undefined;
  skipped: boolean;
}

export interface Effect {
  /** What the backend does, as a clause. */
  says: string;
  rule?: string;
  /** A mistake in how a backend is wired to the suite, which most new backends have. */
  plumbing?: true;
  /** The same on both axes, if this is on one. */
  whole?: Effect;
  /** The fields that differ at a site, if any. */
  atSite?: (view: View, site: Site, profile: Profile) => Partial<View> | false | undefined;
  /** What becomes of an image on its way back. */
  onPlane?: (plane: Plane) => Plane;
}

export function effect(says: string, rule: string | undefined, atSite: Effect['atSite']): Effect {
  return { says, rule, atSite };
}
