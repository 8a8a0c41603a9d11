// Translation layers, such as DXVK: how the user chooses one, and which version it is.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { variablesMatching } from '../../spec/adapter.js';
import { messageOf, UserError } from '../../spec/errors.js';

export interface Libraries {
  folder: string;
  /** The libraries of which the system's version must not load. */
  names: string[];
}

const DIRECT3D_10_AND_11 = ['d3d10core.dll', 'd3d11.dll'];
const ENTRY_LIBRARIES = [...DIRECT3D_10_AND_11, 'd3d12.dll', 'd3d12core.dll'];

/** The variables that choose or configure Wine's renderer, a layer, or the driver below it. */
const STACK_VARIABLES = [
  '(VIEWPORT_CTS_(DLLS|WINEPREFIX)|WINEDLLOVERRIDES|WINE_D3D_CONFIG)$',
  '(DXVK|VKD3D|MESA|GALLIUM|LIBGL|LP)_',
  'VK_(ICD_FILENAMES$|(ADD_)?DRIVER_FILES$|INSTANCE_LAYERS$|(ADD_)?LAYER_|LOADER_)',
];

/** No Direct3D call gives a layer's version, and its files claim to be Windows' own. But it logs it as it starts. */
const LAYERS = [
  { name: 'DXVK', files: ['d3d11.dll'], version: /^info: +DXVK: (v?\d\S*)\s/m },
  { name: 'vkd3d-proton', files: ['d3d12core.dll', 'd3d12.dll'], version: /proton - applicationVersion: (\S+)\.\s/ },
];

/** The libraries in the folder that VIEWPORT_CTS_DLLS names, if it is set. */
export function chosenLibraries(): Libraries | undefined {
  const folder = process.env.VIEWPORT_CTS_DLLS;
  if (!folder) return undefined;
  let files: string[];
  try {
    files = readdirSync(folder);
  } catch (error) {
    throw new UserError(`VIEWPORT_CTS_DLLS: cannot read the folder (${messageOf(error)})`);
  }
  const names = files.filter((file) => /^[\w-]+\.dll$/i.test(file)).map((file) => file.toLowerCase());
  if (!names.some((name) => ENTRY_LIBRARIES.includes(name))) {
    throw new UserError(`VIEWPORT_CTS_DLLS: ${folder} has no d3d10core.dll, d3d11.dll or d3d12.dll`);
  }
  // Wine's own versions of these two crash on a layer's DXGI, and would be reported under the layer's name.
  if (names.some((name) => ['dxgi.dll', ...DIRECT3D_10_AND_11].includes(name))) names.push(...DIRECT3D_10_AND_11);
  return { folder: resolve(folder), names };
}

export function stackEnvironment(): Record<string, string> {
  return variablesMatching(new RegExp(`^(${STACK_VARIABLES.join('|')})`));
}

/** The host knows a layer only as a file and its hash. This adds the name and version that the layer logged. */
export function nameLayers(driver: string, log: string): string {
  return LAYERS.reduce((text, { name, files, version }) => {
    const number = version.exec(log)?.[1];
    const fileAndHash = new RegExp(`(${files.join('|')}) \\w+`);
    return number ? text.replace(fileAndHash, (file) => `${name} ${number} (${file})`) : text;
  }, driver);
}
