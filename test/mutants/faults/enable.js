// ScissorEnable: one bit for all slots in Direct3D 10 and 11, and no bit elsewhere.
import { ALL, among, D3D10_11, except, isEmptyRect, SLOTTED, SWITCHED } from '../model/terms.js';
import { after, each, fault, scissoring } from './fault.js';

export default [
  fault('never-scissors', ALL, { isScissoring: () => false }),
  fault('always-scissors', SWITCHED, { isScissoring: () => true }),
  fault(
    'scissors-whenever-rects-are-set',
    D3D10_11,
    scissoring((on, _, { state }) => on || state.rects.length > 0),
  ),
  fault(
    'scissor-enable-obeyed-where-there-is-none',
    except(ALL, SWITCHED),
    after('setRasterizer', ({ state }) => (state.isOff = !state.scissorEnable)),
    scissoring((_on, _slot, { state }) => !state.isOff),
  ),
  fault('scissor-enable-sticks-on', SWITCHED, {
    setRasterizer(command) {
      super.setRasterizer({ ...command, scissorEnable: command.scissorEnable || this.state.scissorEnable });
    },
  }),
  fault(
    'scissoring-off-leaves-later-slots-on',
    among(SWITCHED, SLOTTED),
    after('setRasterizer', ({ state }) => (state.wasOn ||= state.scissorEnable)),
    scissoring((on, slot, { state }) => on || (slot > 0 && state.wasOn)),
  ),
  fault(
    'scissoring-off-leaves-slot-15-on',
    among(SWITCHED, SLOTTED),
    after('setRasterizer', ({ state }) => (state.wasOn ||= state.scissorEnable)),
    scissoring((on, slot, { state }) => on || (slot === 15 && state.wasOn)),
  ),
  fault(
    'scissoring-enabled-for-the-slots-bound-then',
    D3D10_11,
    after('setRasterizer', ({ state }) => (state.enabledSlots = state.viewports.length || Infinity)),
    scissoring((on, slot, { state }) => on && slot < state.enabledSlots),
  ),
  ...each([1, 8, 15], (count) =>
    fault(
      `scissoring-covers-${count}-slots`,
      SLOTTED,
      scissoring((on, slot) => on && slot < count),
    ),
  ),
  fault(
    'empty-rect-culls-with-scissoring-off',
    SWITCHED,
    scissoring((on, slot, { state }) => on || (slot < state.rects.length && isEmptyRect(state.rects[slot]))),
  ),
];
