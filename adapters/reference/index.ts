import { renderReference } from '../../reference/render.js';
import type { Adapter } from '../../spec/adapter.js';
import { USUAL_LIMITS } from '../../spec/limits.js';
import { FEATURES, PROFILES } from '../../spec/profiles.js';

/** The software rasterizer, as a backend. */
export function referenceAdapter(): Adapter {
  return {
    name: 'reference',
    profiles: PROFILES,
    features: FEATURES,
    device: 'software rasterizer',
    emulated: "Everything: this is the suite's own model of each API.",
    limits: USUAL_LIMITS,
    render: (scene) => renderReference(scene),
  };
}
