// The front of the layer: one method for each op, which records the application's state and marks what is stale.
import { createSurface, resolve } from './surface.js';
import { fullRect, KINDS, Refusal, times, ZERO } from './terms.js';

export const calls = {
  /** The limits of the device, which matter only to Vulkan and GL. */
  caps: { viewports: 16, viewportSize: [16384, 16384], viewportBounds: [-32768, 32767], targetSize: 16384 },

  /** What the adapter says of itself, beyond its name and profiles. It declares every feature unless this does. */
  declaration() {
    return { limits: this.caps };
  },

  render(scene) {
    this.profile = scene.profile;
    this.beginScene(scene);
    try {
      for (const command of scene.commands) this.execute(command);
      return this.endScene();
    } catch (thrown) {
      if (thrown instanceof Refusal) return thrown.outcome;
      throw thrown;
    }
  },

  beginScene({ target, extraTargets = [], features = [] }) {
    this.surfaces = [target, ...extraTargets].map((each) => this.createSurface(each, features.includes('depth')));
    this.surface = this.surfaces[0];
    this.renderArea = fullRect(this.surface);
    this.readbacks = [];
    this.deferredState = undefined;
    this.resetState('beginScene');
  },

  createSurface,

  endScene() {
    const [color, ...extraColors] = this.surfaces.map(resolve);
    return { status: 'rendered', color, depth: this.surfaces[0].depth, extraColors, readbacks: this.readbacks };
  },

  execute(command) {
    this[command.op](command);
  },

  defaultState() {
    return { viewports: [], rects: [], rectServesAll: false, scissorEnable: false, depthClip: true };
  },

  /** `cause` is the step that asks, here and in `switchState`, `breakPass` and `invalidate`. */
  resetState(cause) {
    this.switchState(this.defaultState(), cause);
  },

  switchState(state, cause) {
    this.state = state;
    for (const kind of KINDS) this.invalidate(kind, cause);
  },

  setViewports({ viewports }) {
    this.setArray('viewports', viewports);
  },

  setScissorRects({ rects }) {
    this.setArray('rects', rects);
  },

  setViewportRange({ first, viewports }) {
    this.setRange('viewports', first, viewports);
  },

  setScissorRange({ first, rects }) {
    this.setRange('rects', first, rects);
  },

  setArray(kind, given) {
    const list = given.map((entry) => this.receive(kind, entry));
    if (this.isValidCall(kind, list)) this.store(kind, list);
    else this.invalidCall(kind, list);
  },

  /** The whole array, with the fields of `changes` written from slot `first` on. */
  merge(kind, first, changes) {
    const old = this.state[kind];
    return times(Math.max(old.length, first + changes.length), (slot) => {
      const [entry, change] = [old[slot] ?? ZERO[kind], slot >= first && changes[slot - first]];
      return change ? { ...entry, ...change } : entry;
    });
  },

  /** Every valid call ends here, with the whole array as it is to be. */
  store(kind, list) {
    this.state[kind] = list;
    this.invalidate(kind, 'store');
    // The device has a scissor for each viewport, which includes any implicit scissor.
    if (kind === 'viewports') this.invalidate('rects', 'storeViewports');
  },

  setRasterizer({ scissorEnable = false, depthClip = true }) {
    Object.assign(this.state, { scissorEnable, depthClip });
    this.invalidate('rects', 'setRasterizer');
  },

  restart() {
    this.renderArea = fullRect(this.surface);
    this.resetState('restart');
  },

  setTarget({ index }) {
    this.surface = this.surfaces[index];
    this.renderArea = fullRect(this.surface);
    this.invalidate('rects', 'setTarget');
    this.breakPass('setTarget');
  },

  /** Ends the pass and begins another. Only Metal and WebGPU lose state by it. */
  breakPass() {},

  readState({ capacity }) {
    this.readbacks.push({
      viewportCount: this.readCount('viewports', capacity),
      viewports: this.readArray('viewports', capacity),
      rectCount: this.readCount('rects', capacity),
      rects: this.readArray('rects', capacity),
    });
  },

  readCount(kind) {
    return this.state[kind].length;
  },

  readArray(kind, capacity) {
    return Array.from({ length: capacity }, (_, slot) => this.state[kind][slot] ?? ZERO[kind]);
  },

  executeBundle({ commands }) {
    for (const command of commands) this.executeBundled(command);
  },

  executeBundled(command) {
    if (command.op === 'draw') this.draw(command);
  },
};
