import type { Outcome } from '../../spec/outcome.js';
import type { Profile } from '../../spec/profiles.js';
import type { Scene, Vertex } from '../../spec/scene.js';

export interface Probe {
  profile: Profile;
  /** The clip-space y that lands in row 0. */
  topY: 1 | -1;
}

/** Powers of two, so that the viewport transform is exact. */
const TARGET = { width: 4, height: 16 };

/**
 * Row n has two boxes, whose left edges lie nearly 2^-(n+1) of a pixel before and after a pixel centre. A rasterizer
 * with n + 1 sub-pixel bits lights only the first; a coarser one snaps both edges to the centre and treats them alike.
 */
export async function measureSubPixelBits(
  { profile, topY }: Probe,
  render: (scene: Scene) => Promise<Outcome>,
): Promise<number> {
  const rows = Array.from({ length: TARGET.height }, (_, row) => row);
  const vertices = rows.flatMap((row) => {
    // Short of a whole step, so that it is never a tie on the next coarser grid.
    const step = (15 / 16) * 2 ** -(row + 1);
    return [...box(0.5 - step, 1, row), ...box(2.5 + step, 3, row)];
  });
  const outcome = await render({
    profile,
    target: TARGET,
    commands: [
      { op: 'draw', color: [255, 255, 255, 255], vertices: vertices.map(([x, y, z, w]) => [x, topY * y, z, w]) },
    ],
  });
  if (outcome.status !== 'rendered') throw new Error(`a first draw was ${outcome.status}: ${outcome.message}`);

  const isLit = (column: number, row: number): boolean => outcome.color[(row * TARGET.width + column) * 4] === 255;
  const bits = rows.find((row) => !isLit(0, row) || isLit(2, row)) ?? TARGET.height;
  if (bits === 0) throw new Error('a first draw gave the wrong pixels');
  return bits;
}

function box(left: number, right: number, row: number): Vertex[] {
  const at = (x: number, y: number): Vertex => [(2 * x) / TARGET.width - 1, 1 - (2 * y) / TARGET.height, 0.5, 1];
  return [at(left, row), at(right, row), at(left, row + 1), at(left, row + 1), at(right, row), at(right, row + 1)];
}
