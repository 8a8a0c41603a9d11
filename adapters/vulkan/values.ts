// A scene's values in the form of Vulkan's structures. A viewport has that form already.
import type { Color, Rect } from '../../spec/scene.js';

export interface Rect2D {
  offset: { x: number; y: number };
  extent: { width: number; height: number };
}

export function toRect2D({ left, top, right, bottom }: Rect): Rect2D {
  return { offset: { x: left, y: top }, extent: { width: right - left, height: bottom - top } };
}

/** A VkClearValue. A depth shares its first four bytes with red. */
export function toClearValue(value: Color | number): number[] {
  return typeof value === 'number' ? [value, 0, 0, 0] : value.map((byte) => byte / 255);
}
