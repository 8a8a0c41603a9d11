// The process that loads EGL. It opens a context for each profile, and declares what they can do.
import { variablesMatching, type Adapter } from '../../spec/adapter.js';
import { messageOf } from '../../spec/errors.js';
import type { DeclaredLimits } from '../../spec/limits.js';
import { runHost } from '../native/host.js';
import type { NativeOptions } from '../native/options.js';
import { DIALECTS } from './apis/index.js';
import { Context } from './context.js';
import { openDisplay } from './display.js';
import { loadEgl, noDriver } from './egl.js';
import { render } from './render.js';

const IDENTITY = { name: 'opengl', profiles: DIALECTS.map(({ profile }) => profile) };
const VARIABLES =
  /^(EGL_|__EGL_|__GL_|__NV_PRIME|LIBGL_|MESA_|GALLIUM_|ZINK_|ANGLE_|DRI_PRIME$|LD_LIBRARY_PATH$|VK_(ICD|DRIVER)_FILE)/;

/** The limits that hold for every context that has them. One on which two differ cannot be declared. */
function agreedLimits(contexts: Context[]): DeclaredLimits {
  const entries = contexts.flatMap(({ limits }) => Object.entries(limits));
  const isAgreed = ([name, value]: [string, unknown]): boolean =>
    entries.every((other) => other[0] !== name || String(other[1]) === String(value));
  return Object.fromEntries(entries.filter(isAgreed));
}

function open({ library, device, debugLayer = false }: NativeOptions): Adapter {
  const display = openDisplay(loadEgl(library), device);
  const contexts: Context[] = [];
  const unavailable: Record<string, string> = {};
  for (const dialect of DIALECTS) {
    try {
      contexts.push(new Context(display, dialect, debugLayer));
    } catch (error) {
      unavailable[dialect.profile] = messageOf(error);
    }
  }
  if (!contexts[0]) throw noDriver(Object.values(unavailable).join('; '));

  return {
    name: IDENTITY.name,
    profiles: contexts.map(({ dialect }) => dialect.profile),
    features: [...new Set(contexts.flatMap(({ features }) => features))],
    device: contexts[0].renderer,
    driver: contexts.map(({ version }) => version).join('; '),
    subPixelBits: Math.min(...contexts.map(({ subPixelBits }) => subPixelBits)),
    limits: agreedLimits(contexts),
    unavailable: contexts.length < DIALECTS.length ? unavailable : undefined,
    environment: variablesMatching(VARIABLES),
    render: (scene) =>
      render(
        contexts.find(({ dialect }) => dialect.profile === scene.profile)!,
        scene,
      ),
    close: () => display.close(),
  };
}

await runHost(IDENTITY, open);
