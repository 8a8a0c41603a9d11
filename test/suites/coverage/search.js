// A greedy search for lines of the table that cover what the table does not. What it hopes for is always measured.
import { cellCount } from '../../../dist/suites/combinations/cell.js';
import { DRAW_FACTORS, encode, SCENE_FACTORS } from '../../../dist/suites/combinations/factors.js';
import { drawLine, TWINS } from '../../../dist/suites/combinations/index.js';
import { targetOf } from '../../../dist/suites/combinations/scene.js';
import { IDIOMS } from '../../../dist/suites/kit/apis/index.js';
import { seeded } from '../../../dist/suites/kit/random.js';
import { Script } from '../../../dist/suites/kit/script.js';
import { Coverage } from './measure.js';
import * as space from './space.js';

const { affords, complete, EVENT_FACTORS, GROUPS, isCostly, keyOf, SLOTS, WIPES } = space;

/** More would pass for a long stream. */
const MOST_PROBES = 128;
const TRIES = 6;

/** Most Direct3D layers get these wrong. They keep to cases of their own, so that a baseline leaves the rest in force. */
const OFTEN_WRONG = { viewport: ['unset', 'fractional'], rect: ['unset'], slot: ['beyond'] };
const isOftenWrong = (factor, value) => OFTEN_WRONG[factor]?.includes(value) ?? false;

/** These draws reach beyond their cell, so only a scene's first probe may be one. */
const SPILLS = [
  { viewport: ['whole', 'before', 'beyond'], shape: ['covering'] },
  { viewport: ['whole'], shape: ['crossing'] },
].flatMap((entry) => [
  { ...entry, test: ['off'] },
  { ...entry, rect: ['around', 'whole', 'negative', 'oversize'] },
]);

/** The trials of one line. */
function trialsOf(profile, family, codes, seed) {
  return (family === TWINS ? [1, 2] : [undefined]).map((scene) => {
    const script = new Script(profile);
    drawLine(script, codes, seed, scene);
    return script.finish();
  });
}

function familyOf({ values, budget }) {
  if (values.previous) return TWINS;
  if (!budget) return 'many-features';
  const features = budget.filter((need) => need !== SLOTS);
  const own = features.length > 1 ? features.filter((feature) => feature !== 'depth') : features;
  return own.length === 0 ? 'core' : `with-${own[0]}`;
}

class Search {
  constructor(profile, lines) {
    this.profile = profile;
    this.coverage = new Coverage(profile);
    this.values = space.valuesOf(profile);
    this.entries = [...space.impossible(profile), ...space.leftOut(profile)];
    this.random = seeded(lines.length + 1);
    this.counts = new Map();
    for (const line of lines) {
      const [, family, ...codes] = line.split(' ');
      this.measure(family, codes.join(' '));
      this.count(family);
    }
    const isValid = space.validator(profile);
    for (const [key, goal] of this.coverage.open) if (!isValid(goal)) this.coverage.open.delete(key);
  }

  count(family) {
    this.counts.set(family, (this.counts.get(family) ?? 0) + 1);
  }

  /** Says whether the line covered anything new. */
  measure(family, codes) {
    const before = this.coverage.open.size;
    const seed = (this.counts.get(family) ?? 0) + 1;
    for (const trial of trialsOf(this.profile, family, codes, seed)) this.coverage.add(trial);
    return this.coverage.open.size < before;
  }

  /** The values that a scene made for this goal may use. */
  valuesFor({ values, budget }) {
    const usesOftenWrong =
      !IDIOMS[this.profile].freeCounts || isOften(values) || !budget || isCostly(values) || values.previous;
    const usable = (factor, value) =>
      affords(budget, space.needsOf(this.profile, factor, value)) &&
      (usesOftenWrong || !isOftenWrong(factor, value)) &&
      (factor !== 'previous' || value === (values.previous?.replace('other-state', 'same-state') ?? 'none')) &&
      !(values.previous && WIPES.includes(value));
    const all = { surface: this.values.surface, ...this.values };
    return Object.fromEntries(
      Object.entries(all).map(([factor, list]) => [factor, list.filter((value) => usable(factor, value))]),
    );
  }

  /** The scene's own factors: those that the most goals wait for, and otherwise the cheapest. */
  settingFor(goal, values, wanted) {
    const settings = Object.keys(SCENE_FACTORS)
      .reduce(
        (partial, factor) => partial.flatMap((one) => values[factor].map((value) => ({ ...one, [factor]: value }))),
        [{}],
      )
      .filter((setting) => fits(goal, setting) && (isCostly(goal.values) || !isCostly(setting)))
      .filter((setting) => complete({ ...goal.values, ...setting }, values, this.entries));
    const bound = [...wanted.values()].filter(({ group }) => group.some((factor) => factor in SCENE_FACTORS));
    const keepsWiped = (setting) =>
      setting.surface === 'depth' && eventsOf(goal.values).some((event) => WIPES.includes(event));
    const score = (setting) => bound.filter((one) => fits(one, setting)).length + (keepsWiped(setting) ? 1e6 : 0);
    return settings.map((setting) => ({ setting, score: score(setting) })).sort((a, b) => b.score - a.score)[0]
      ?.setting;
  }

  /** A row for this goal that meets as many others as it can. */
  rowFor(goal, setting, values, entries, wanted) {
    const order = (factor, list, row) => {
      const groups = GROUPS.filter(
        (group) => group.includes(factor) && group.every((one) => one === factor || row[one]),
      );
      const gain = (value) => {
        row[factor] = value;
        const cost = factor === 'size' && value === 'large' ? 0.9 : 0;
        return groups.filter((group) => wanted.has(keyOf(group, row))).length + this.random.next(100) / 200 - cost;
      };
      return list
        .map((value) => [value, gain(value)])
        .sort((a, b) => b[1] - a[1])
        .map(([value]) => value);
    };
    // The events come first, as the triples hang on them.
    const rest = Object.keys(DRAW_FACTORS).map((factor) => [
      factor,
      this.random.next(1000) - (factor === 'last' || factor === 'second' ? 1000 : 0),
    ]);
    const shuffled = Object.fromEntries(rest.sort((a, b) => a[1] - b[1]).map(([factor]) => [factor, values[factor]]));
    const given = { ...goal.values, ...setting };
    return complete(given, values, entries) && complete(given, shuffled, entries, order);
  }

  /** The rest of a line, for a scene that starts with this goal. */
  lineFor(goal) {
    const values = this.valuesFor(goal);
    const isUsable = (one) =>
      one.group.every((factor) => factor === 'previous' || values[factor].includes(one.values[factor]));
    const counts = (one) => !one.budget || (goal.budget !== undefined && affords(one.budget, goal.budget));
    const wanted = new Map([...this.coverage.open].filter(([, one]) => counts(one) && isUsable(one)));
    const setting = this.settingFor(goal, values, wanted);
    if (!setting) return undefined;
    const room = goal.values.previous
      ? 1
      : Math.min(MOST_PROBES, cellCount(targetOf(setting, IDIOMS[this.profile].targetSide)) - 1);

    const rows = [];
    const waiting = [...wanted].filter(([, one]) => fits(one, setting) && !one.values.previous);
    // Those that only this setting can show come first.
    const isBound = ([, one]) => one.group.some((factor) => factor in SCENE_FACTORS);
    const queue = [
      ...waiting.filter(isBound),
      ...(isCostly(setting) || setting.target === 'medium' ? [] : waiting.filter((one) => !isBound(one))),
    ];
    for (const [key, next] of [[undefined, goal], ...queue]) {
      if (rows.length === room) break;
      if (key && !wanted.has(key)) continue;
      const row = this.rowFor(
        next,
        setting,
        values,
        [...this.entries, ...(rows.length > 0 ? [...SPILLS, ...barredAfter(rows, setting)] : [])],
        wanted,
      );
      if (!row) continue;
      rows.push(row);
      for (const group of GROUPS) wanted.delete(keyOf(group, row));
    }
    return rows.length === 0
      ? undefined
      : [encode(SCENE_FACTORS, setting), ...rows.map((row) => encode(DRAW_FACTORS, row))].join(' ');
  }
}

const eventsOf = (values) => EVENT_FACTORS.map((factor) => values[factor]);
const isOften = (values) => Object.entries(values).some(([factor, value]) => isOftenWrong(factor, value));
const fits = ({ values }, setting) =>
  ['target', 'surface', 'stream'].every((factor) => (values[factor] ?? setting[factor]) === setting[factor]);

/** A probe must leave the earlier ones their colours or their depths. */
function barredAfter(rows, { surface }) {
  const later = rows.slice(1).flatMap(eventsOf);
  if (surface !== 'depth' || later.includes('depth-clear')) return [{ event: WIPES }];
  if (later.some((event) => WIPES.includes(event))) return [{ event: ['depth-clear'] }];
  return EVENT_FACTORS.map((factor) => ({ [factor]: ['depth-clear'], event: WIPES }));
}

/** Narrow budgets come first, since their scenes count for wider ones too. Within one, the dearest scenes do. */
function rank({ values, budget }) {
  const mustLead =
    eventsOf(values).some((event) => WIPES.includes(event)) || SPILLS.some((entry) => space.breaks(entry, values));
  const dear = ['large', 'long'].includes(values.target) + (values.stream === 'long');
  return [
    budget?.length ?? 99,
    values.previous ? (values.previous === 'other-state' ? 2 : 1) : 0,
    -dear,
    -mustLead,
    +isOften(values),
  ];
}

/** The lines to append to those that a profile has, and the keys of the goals that no line could be found for. */
export function extend(profile, lines) {
  const search = new Search(profile, lines);
  const ranked = [...search.coverage.open].map(([key, goal]) => ({ key, goal, rank: rank(goal) }));
  ranked.sort((a, b) => a.rank.map((part, at) => part - b.rank[at]).find(Boolean) ?? 0);
  const added = [];
  for (const { key, goal } of ranked) {
    for (let tries = 0; tries < TRIES && search.coverage.open.has(key); tries++) {
      const [family, codes] = [familyOf(goal), search.lineFor(goal)];
      if (!codes || !search.measure(family, codes)) continue;
      search.count(family);
      added.push(`${profile} ${family} ${codes}`);
    }
  }
  return { added, missed: [...search.coverage.open.keys()] };
}
