// The part of a case that the reader explores: which scene, image and draw are shown, and how.
import type { Step } from '../../reference/trace.js';
import { colorPlaneName, type Plane } from '../../spec/picture.js';
import type { Status } from '../../spec/results.js';
import { planesOf } from '../pixels.js';
import { callsView, type CallsView } from './calls-view.js';
import { h, keepingFocus, replace, select, toggle, type Child } from './dom.js';
import type { Evidence, Shown } from './evidence.js';
import type { Point } from './frame.js';
import { fittingZoom, picturesView, type Pictures } from './pictures-view.js';
import { slotsAt } from './slots.js';
import { readbackTables, slotTable } from './tables.js';

export interface TrialView {
  element: HTMLElement;
  /** Call it once the element is on the page, and when the page's width changes. */
  redraw(): void;
  /** What each key does. */
  keys: Record<string, () => void>;
}

interface Subject {
  /** The name of a download of its scene. */
  file: string;
  status: Status;
  /** The image to show first. */
  plane?: string;
}

/** These carry over from case to case. */
const preferences = { slider: false, outlines: true };

const ZOOMS = [1, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32];

export function trialView(subject: Subject, { trials, decisive, message }: Evidence, about: Child): TrialView {
  const [toolbar, stage, left, slots] = [h('div', { class: 'toolbar' }), h('div'), h('div'), h('div')];
  const element = h('div', {}, toolbar, stage, h('div', { class: 'columns' }, left, h('div', {}, about, slots)));
  let shown: Shown;
  let planes: Plane[];
  let plane: Plane | undefined;
  /** A draw's number is its place here, from 1. */
  let draws: Step[];
  let draw: Step | undefined;
  let chosenZoom: number | undefined;
  /** Where the next redraw scrolls the pictures to. */
  let wanted: Point | undefined;
  let calls: CallsView;
  let pictures: Pictures | undefined;

  const isOn = (target: Plane | undefined, step: Step): boolean =>
    target?.kind !== 'color' || target.name === colorPlaneName(step.state.target);
  const zoom = (): number => chosenZoom ?? (plane ? fittingZoom(plane, stage.clientWidth, preferences.slider) : 1);
  const change = (apply: () => unknown) => (): void => {
    apply();
    redraw();
  };

  function pickTrial(at: number): void {
    shown = trials[at]!;
    planes = planesOf(shown.expected.status === 'rendered' ? shown.expected : shown.actual);
    draws = shown.trace.steps.filter(({ command }) => command.op === 'draw');
    draw = at === decisive ? draws[Number(/\bdraw (\d+)/.exec(message ?? '')?.[1]) - 1] : undefined;
    pickPlane(planes.find(({ name }) => name === subject.plane) ?? planes[0]);
    calls = callsView(shown.scene, subject.file, draws.length, (number) => change(() => pickDraw(number))());
    replace(left, readbackTables(shown), calls.element);
  }

  function pickPlane(picked: Plane | undefined): void {
    if (picked?.width !== plane?.width || picked?.height !== plane?.height) chosenZoom = undefined;
    plane = picked;
    if (!draw || !isOn(plane, draw)) draw = draws.findLast((step) => isOn(plane, step));
  }

  function pickDraw(number: number): void {
    const picked = draws[number - 1];
    if (!picked) return;
    draw = picked;
    wanted = slotsAt(shown.scene, picked).find(({ selected }) => selected)?.viewport;
    if (!isOn(plane, picked)) pickPlane(planes.find((one) => isOn(one, picked)));
  }

  const drawNumber = (): number => (draw ? draws.indexOf(draw) + 1 : 0);
  const keys = {
    s: change(() => (preferences.slider = !preferences.slider)),
    o: change(() => (preferences.outlines = !preferences.outlines)),
    '+': change(() => (chosenZoom = ZOOMS.find((step) => step > zoom()) ?? zoom())),
    '-': change(() => (chosenZoom = ZOOMS.findLast((step) => step < zoom()) ?? 1)),
    '[': change(() => pickDraw(drawNumber() - 1)),
    ']': change(() => pickDraw(drawNumber() + 1)),
  };

  function controls(): Child {
    const segments = (buttons: HTMLElement[]): Child => buttons.length > 1 && h('div', { class: 'segments' }, buttons);
    const option = (label: string, chosen: boolean, pick: () => unknown): HTMLElement =>
      toggle(label, chosen, change(pick));
    const drawPicker = select(
      'The draw whose slots are outlined',
      draws.map((_, at) => [String(at + 1), `draw ${at + 1} of ${draws.length}`]),
      (number) => change(() => pickDraw(Number(number)))(),
    );
    drawPicker.value = String(drawNumber());
    return [
      segments(
        trials.map((one, at) => option(at > 0 ? 'Valid control' : 'Invalid scene', one === shown, () => pickTrial(at))),
      ),
      segments(planes.map((one) => option(one.name, one === plane, () => pickPlane(one)))),
      plane && [
        shown.actual?.status === shown.expected.status &&
          segments([
            option('Side by side', !preferences.slider, () => (preferences.slider = false)),
            option('Slider', preferences.slider, () => (preferences.slider = true)),
          ]),
        segments([
          h('button', { type: 'button', 'aria-label': 'Zoom out', onclick: keys['-'] }, '−'),
          h('button', { type: 'button', title: 'Fit', onclick: change(() => (chosenZoom = undefined)) }, `${zoom()}×`),
          h('button', { type: 'button', 'aria-label': 'Zoom in', onclick: keys['+'] }, '+'),
        ]),
        draws.length > 0 && [toggle('Outlines', preferences.outlines, keys.o), drawPicker],
      ],
    ];
  }

  function redraw(): void {
    keepingFocus(toolbar, () => replace(toolbar, controls()));
    const centre = pictures?.plane === plane ? pictures?.centre() : undefined;
    const outlined = preferences.outlines ? draw : undefined;
    pictures = picturesView({
      shown,
      plane,
      status: subject.status,
      zoom: zoom(),
      slider: preferences.slider,
      outlined,
    });
    replace(stage, pictures.element);
    pictures.scrollTo(wanted ?? centre);
    wanted = undefined;
    replace(slots, draw && slotTable(shown.scene, draw, drawNumber()));
    calls.setCurrent(drawNumber());
  }

  pickTrial(decisive);
  return { element, redraw, keys: { ...keys, '=': keys['+'] } };
}
