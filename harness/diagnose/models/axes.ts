// Makes one effect for both axes, and one for each.
import { NO_RECT } from '../../../reference/state.js';
import type { Rect, Viewport } from '../../../spec/scene.js';
import { AXES, spanOf, withSpan, type Axis } from '../parts.js';
import { effect, type Effect } from './effect.js';

export type Span = [near: number, far: number];
/** The names of the fields that an effect touches, such as "left" or "left or top". */
type Names = Record<keyof Axis, string>;

/** The effect on both axes, and on each alone. */
export function onAxes(
  field: 'viewport' | 'rect',
  rule: string,
  says: (names: Names) => string,
  change: (span: Span, context: { side: number; viewport: Span }) => Span,
): Effect[] {
  const both = { origin: 'x or y', size: 'width or height', near: 'left or top', far: 'right or bottom' };
  const [whole, ...halves] = [AXES, [AXES[0]], [AXES[1]]].map((axes) =>
    effect(says(axes.length > 1 ? both : axes[0]), rule, (view, { size }) => {
      let entry: Viewport | Rect = view[field];
      // Values go wrong in the call that gives them, and an unset slot was given none.
      if (entry === NO_RECT) return undefined;
      for (const axis of axes) {
        const span = spanOf(entry, axis);
        const [near, far] = change(span, { side: size[axis.size], viewport: spanOf(view.viewport, axis) });
        if (near !== span[0] || far !== span[1]) entry = withSpan(entry, axis, near, far);
      }
      return { [field]: entry };
    }),
  );
  return [whole!, ...halves.map((half) => ({ ...half, whole }))];
}

export const slid = ([near, far]: Span, to: number): Span => [to, far + to - near];
