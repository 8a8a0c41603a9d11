// Which features a scene must list for what it does.
import { VOCABULARIES } from './apis/index.js';
import type { Feature, Profile } from './profiles.js';
import type { Command, Draw, Scene } from './scene.js';

const TRANSFERS = { copy: 'copies', blit: 'blits', resolve: 'resolves', mipmap: 'mipmaps' } as const;

const BY_OP: Partial<Record<Command['op'], Feature[]>> = {
  executeBundle: ['bundles'],
  executeCommandList: ['deferred'],
  setViewportRange: ['slot-ranges'],
  setScissorRange: ['slot-ranges'],
  setScissorEnable: ['slot-enables'],
  bindPipeline: ['pipelines'],
  setClipControl: ['clip-control'],
  clearDepth: ['depth', 'depth-clears'],
  clearRects: ['clear-rects'],
};

/** The features that one command needs, without those of the commands inside it. */
export function featuresOf(command: Command, profile: Profile): Feature[] {
  switch (command.op) {
    case 'setRasterizer':
      if (command.depthClip !== false) return [];
      return VOCABULARIES[profile].features.includes('depth-clamp') ? ['depth', 'depth-clamp'] : ['depth'];
    case 'draw':
      return featuresOfDraw(command);
    case 'setTarget':
      return command.attach ? ['targets', 'attachments'] : ['targets'];
    case 'readState':
      return command.arrayCounts ? ['readback', 'array-counts'] : ['readback'];
    case 'beginPass': {
      const { area, color, depth } = command;
      const features: Feature[] = area ? ['render-area'] : [];
      if (!area || color || depth !== undefined) features.push('load-clears');
      return depth === undefined ? features : [...features, 'depth'];
    }
    case 'transfer':
      return [TRANSFERS[command.by]];
    case 'copyFresh':
      return command.aspect === 'depth' ? ['depth', 'fresh-textures'] : ['fresh-textures'];
    default:
      return BY_OP[command.op] ?? [];
  }
}

function featuresOfDraw({ topology, depth, indexStage, shade, via }: Draw): Feature[] {
  const features: Feature[] = [];
  if (topology) features.push(topology === 'triangle-strip' ? 'strips' : 'points-lines');
  if (depth !== undefined) features.push('depth', 'shader-depth');
  if (indexStage) features.push(`${indexStage}-index`);
  if (shade) features.push(`shade-${shade}`);
  if (via) features.push(via);
  return features;
}

/** The features that a scene's targets need, each with the path of the field that asks for it. */
export function featuresOfTargets({ target, extraTargets }: Scene): [path: string, feature: Feature][] {
  const needs: [string, Feature][] = [];
  if (target.samples) needs.push(['target.samples', 'multisample']);
  if (target.storage) needs.push(['target.storage', 'no-attachment']);
  if (extraTargets) needs.push(['extraTargets', 'targets']);
  [target, ...(extraTargets ?? [])].forEach(({ level, layer }, at) => {
    if ((level ?? layer) !== undefined) needs.push([at === 0 ? 'target' : `extraTargets[${at - 1}]`, 'subresources']);
  });
  return needs;
}
