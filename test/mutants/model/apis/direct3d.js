// Direct3D 10, 11 and 12.
import { KINDS, PLACE, Refusal } from '../terms.js';

export const direct3d = {
  limits() {
    return { lowest: -32768, highest: 32767, smallest: 0, largest: Infinity };
  },

  /** The call is skipped, and the scene goes on. */
  invalidCall() {},

  isScissoring() {
    return this.state.scissorEnable || this.profile === 'd3d12';
  },

  hasImplicitScissor: () => true,

  readState({ capacity, arrayCounts }) {
    super.readState({ capacity });
    if (!arrayCounts) return;
    const [arrayViewportCount, arrayRectCount] = KINDS.map((kind) => this.readArrayCount(kind, capacity));
    Object.assign(this.readbacks.at(-1), { arrayViewportCount, arrayRectCount });
  },

  /** What the array call leaves in its count: the number of bound entries that it wrote. */
  readArrayCount(kind, capacity) {
    return Math.min(capacity, this.state[kind].length);
  },

  executeCommandList({ commands, restore, keep = false }) {
    const immediate = this.state;
    this.switchState(this.listStartState(immediate), 'beginList');
    for (const command of commands) this.execute(command);
    const last = this.state;
    this.deferredState = this.keptListState(last, keep);
    this.switchState(this.stateAfterList(immediate, last, restore), 'endList');
  },

  listStartState() {
    return this.deferredState ?? this.defaultState();
  },

  keptListState(last, keep) {
    return keep ? last : undefined;
  },

  stateAfterList(immediate, _last, restore) {
    return restore ? immediate : this.defaultState();
  },
};

export const d3d10 = {
  limits() {
    return { ...super.limits(), lowest: -16384, highest: 16383 };
  },

  receive(kind, entry) {
    if (kind === 'viewports' && !PLACE.every((field) => Number.isInteger(entry[field]))) {
      throw new Refusal('unsupported', 'D3D10_VIEWPORT holds integers');
    }
    return super.receive(kind, entry);
  },
};
