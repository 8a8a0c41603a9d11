// The reference with faults: what a backend that has them would answer.
import { API_RULES } from '../../../reference/apis/index.js';
import { pictureOf } from '../../../reference/render.js';
import { NO_RECT } from '../../../reference/state.js';
import type { Step } from '../../../reference/trace.js';
import type { Picture } from '../../../spec/picture.js';
import { SLOT_COUNT, type Profile } from '../../../spec/profiles.js';
import { isSame } from '../parts.js';
import type { Layout, Site } from '../sites.js';
import { conditionsOf, hasAll, type Trait } from '../traits/trait.js';
import type { Effect, View } from './effect.js';
import { FILTERS } from './filters.js';
import { PLUMBING } from './plumbing.js';
import { SELECTION } from './selection.js';
import { VALUES } from './values.js';

/** Of two effects that explain as much, the earlier is taken. */
export const EFFECTS: readonly Effect[] = [...PLUMBING, ...VALUES, ...SELECTION, ...FILTERS];

/** An effect, and where the backend shows it. */
export interface Fault {
  effect: Effect;
  when: readonly Trait[];
  profiles: readonly Profile[];
  /** Only at these sites, to find out whether the effect belongs there. */
  only?: readonly Site[];
  /** Few other effects gave the pixels that it was found by. */
  isDistinctive?: boolean;
}

/** One effect, found for each axis apart because other faults hid that it holds for both. */
export const areHalves = (a?: Fault, b?: Fault): boolean =>
  a?.effect.whole !== undefined &&
  a.effect.whole === b?.effect.whole &&
  a.effect !== b.effect &&
  conditionsOf([...a.when, ...b.when]).length === 0;

function viewOf({ step, viewport, scissor, slot }: Site, profile: Profile): View {
  const { command, state, within } = step;
  const { depthClip, clipSpace = { topY: 1, nearZ: 0 } } = state;
  const rect = state.rects[state.sharedRect ? 0 : slot] ?? NO_RECT;
  const { raster } = API_RULES[profile];
  const confined = within && within === scissor ? 'scissor' : within;
  return {
    command,
    viewport,
    rect,
    scissorTest: scissor !== undefined,
    depthClip,
    clipSpace,
    raster,
    within: confined,
    skipped: false,
  };
}

/** Whether the change could alter what the site writes. */
function matters(view: View, change: Partial<View>): boolean {
  const isScissored = view.command.op === 'draw' || view.within === 'scissor';
  for (const key in change) {
    const [old, fresh] = [view[key as keyof View], change[key as keyof View]];
    if (old === fresh) continue;
    if (key === 'rect' || key === 'scissorTest') {
      if (isScissored && (key === 'scissorTest' || (view.scissorTest && !isSame(view.rect, change.rect)))) return true;
    } else if (key === 'viewport' || key === 'clipSpace') {
      if (view.command.op === 'draw' && !isSame(old as object, fresh as object)) return true;
    } else if (view.command.op === 'draw' || key === 'within' || key === 'skipped') return true;
  }
  return false;
}

const holdsAt = (site: Site, when: readonly Trait[]): boolean => when.length === 0 || hasAll(site.traits(), when);
const holdsIn = (layout: Layout, when: readonly Trait[]): boolean => when.length === 0 || hasAll(layout.overall, when);

const VIEWS = new WeakMap<Site, View>();

/** The site as the faults leave it, if they change it. */
function alteredView(faults: readonly Fault[], site: Site, profile: Profile): View | undefined {
  let altered: View | undefined;
  for (const { effect, when, only } of faults) {
    if (!effect.atSite || (only && !only.includes(site)) || !holdsAt(site, when)) continue;
    if (!VIEWS.has(site)) VIEWS.set(site, viewOf(site, profile));
    const view = altered ?? VIEWS.get(site)!;
    const change = effect.atSite(view, site, profile);
    if (change && matters(view, change)) altered = { ...view, ...change };
  }
  return altered;
}

/** The sites whose state a fault changes. */
export function sitesTouched(fault: Fault, { scene, sites }: Layout): Site[] {
  return sites.filter((site) => alteredView([fault], site, scene.profile));
}

/** Whether the fault could change the scene's picture. */
export function touches(fault: Fault, layout: Layout): boolean {
  const { scene, sites, trace } = layout;
  if (trace.refusal || !fault.profiles.includes(scene.profile)) return false;
  if (fault.effect.onPlane) return holdsIn(layout, fault.when);
  const alone = [fault];
  return sites.some((site) => alteredView(alone, site, scene.profile));
}

/** A backend picks its state before it uses the values, and flips what it has made of them last. */
const STAGES = new Map([FILTERS, SELECTION, VALUES, PLUMBING].flat().map((effect, at) => [effect, at]));

function inOrder(faults: readonly Fault[], profile: Profile): Fault[] {
  return faults
    .filter(({ profiles }) => profiles.includes(profile))
    .sort((a, b) => STAGES.get(a.effect)! - STAGES.get(b.effect)!);
}

function stepOf(view: View, { state, at }: Step): Step {
  const { command, viewport, rect, scissorTest, depthClip, clipSpace, raster } = view;
  const viewports = Array<View['viewport']>(SLOT_COUNT).fill(viewport);
  const within = view.within === 'scissor' ? (scissorTest ? rect : undefined) : view.within;
  const changes = {
    viewports,
    rects: [rect],
    sharedRect: true,
    scissorTest,
    scissorTests: undefined,
    depthClip,
    clipSpace,
  };
  return { command, at, state: { ...state, ...changes }, within, raster };
}

/** What a backend with these faults answers. With `bits`, the pixels that it could give either way are marked open. */
export function pictureWith(faults: readonly Fault[], layout: Layout, bits?: number): Picture {
  const { scene, trace, sites } = layout;
  if (trace.refusal) return { status: 'rejected', message: trace.refusal.message };
  const active = inOrder(faults, scene.profile);
  const steps = active.some(({ effect }) => effect.atSite)
    ? sites.flatMap((site) => {
        if (site.step.command.op === 'readState') return site.index === 0 ? site.step : [];
        const view = alteredView(active, site, scene.profile);
        return !view ? site.step : view.skipped ? [] : stepOf(view, site.step);
      })
    : trace.steps;
  const picture = pictureOf(scene, steps, bits);
  for (const { effect, when } of active) {
    if (effect.onPlane && holdsIn(layout, when)) picture.planes = picture.planes.map((plane) => effect.onPlane!(plane));
  }
  return picture;
}
