// The front of the layer: one method for each op, which records the application's state and marks what is stale.
import { createSurface, fillBox, resolve } from './surface.js';
import { fullRect, fullViewport, KINDS, PASSES, Refusal, ZERO } from './terms.js';

export const calls = {
  render(scene) {
    this.beginScene(scene);
    try {
      for (const command of scene.commands) this.execute(command);
      return this.endScene();
    } catch (thrown) {
      if (thrown instanceof Refusal) return thrown.outcome;
      throw thrown;
    }
  },

  beginScene({ profile, target, extraTargets = [], features = [] }) {
    this.profile = profile;
    this.hasPasses = PASSES.includes(profile);
    this.surfaces = [target, ...extraTargets].map((size) => createSurface(size, features.includes('depth')));
    this.surface = this.surfaces[0];
    this.readbacks = [];
    this.resetState('beginScene');
  },

  endScene() {
    const [color, ...extraColors] = this.surfaces.map(resolve);
    return { status: 'rendered', color, depth: this.surfaces[0].depth, extraColors, readbacks: this.readbacks };
  },

  execute(command) {
    this[command.op](command);
  },

  defaultState() {
    return {
      viewports: this.hasPasses ? [fullViewport(this.surface)] : [],
      rects: this.hasPasses ? [fullRect(this.surface)] : [],
      rectServesAll: this.hasPasses,
      scissorEnable: false,
      depthClip: true,
    };
  },

  /** `cause` is the step that asks, here and in `invalidate`. */
  resetState(cause) {
    this.state = this.defaultState();
    for (const kind of KINDS) this.invalidate(kind, cause);
  },

  setViewports({ viewports }) {
    this.setArray('viewports', viewports);
  },

  setScissorRects({ rects }) {
    this.setArray('rects', rects);
    this.state.rectServesAll = false;
  },

  setViewport({ viewport }) {
    this.setArray('viewports', [viewport]);
  },

  setScissorRect({ rect }) {
    this.setArray('rects', [rect]);
    this.state.rectServesAll = true;
  },

  setArray(kind, given) {
    const list = given.map((entry) => this.receive(kind, entry));
    if (this.isValidCall(kind, list)) this.store(kind, list);
    else this.invalidCall(kind, list);
  },

  store(kind, list) {
    this.state[kind] = list;
    this.invalidate(kind, 'store');
    // The device's scissors include the implicit scissor of each viewport.
    if (kind === 'viewports') this.invalidate('rects', 'storeViewports');
  },

  setRasterizer({ scissorEnable = false, depthClip = true }) {
    Object.assign(this.state, { scissorEnable, depthClip });
    this.invalidate('rects', 'setRasterizer');
  },

  clear({ color }) {
    fillBox(this.surface, this.clearBox(), color);
  },

  clearBox() {
    return fullRect(this.surface);
  },

  restart() {
    this.resetState('restart');
  },

  setTarget({ index }) {
    this.surface = this.surfaces[index];
    if (this.hasPasses) this.resetState('setTarget');
    else this.invalidate('rects', 'setTarget');
  },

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
