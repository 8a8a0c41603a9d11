// One profile's context: what it can do, and the objects that outlast a scene.
import koffi from 'koffi';
import { messageOf } from '../../spec/errors.js';
import type { DeclaredLimits } from '../../spec/limits.js';
import type { Feature } from '../../spec/profiles.js';
import { NO_VERSION, type Dialect, type Has } from './apis/api.js';
import type { Display } from './display.js';
import { prototypeOf } from './egl.js';
import { Geometry } from './geometry.js';
import { bindGl, GL, integers, type Gl } from './gl.js';
import { hasFourSamples } from './images.js';
import { Programs } from './programs.js';

/** Every context that the adapter accepts has these. */
const FEATURES: Feature[] = [
  'depth',
  'targets',
  'attachments',
  'subresources',
  'strips',
  'points-lines',
  'indexed',
  'instanced',
  'shader-depth',
  'shade-position',
  'readback',
  'depth-clears',
  'copies',
  'blits',
  'mipmaps',
];

export class Context {
  readonly gl: Gl;
  readonly makeCurrent: () => void;
  readonly renderer: string;
  readonly version: string;
  readonly features: Feature[];
  readonly limits: DeclaredLimits;
  readonly subPixelBits: number;
  readonly programs: Programs;
  readonly geometry: Geometry;
  /** GL_DEPTH_CLAMP is on. */
  clampsDepth = false;

  constructor(
    display: Display,
    readonly dialect: Dialect,
    debug: boolean,
  ) {
    try {
      this.makeCurrent = display.createContext(dialect.request, debug);
      this.makeCurrent();
    } catch (error) {
      throw new Error(`no ${dialect.title} context: ${messageOf(error)}`, { cause: error });
    }
    const gl = (this.gl = bindGl(display.egl));
    this.renderer = gl.GetString(GL.RENDERER) ?? '';
    this.version = gl.GetString(GL.VERSION) ?? '';
    const has = abilitiesOf(gl);
    const lacking = dialect.lacks?.(has);
    if (lacking) throw new Error(`the context, ${this.version}, lacks ${lacking}`);
    if (debug) {
      if (!has(NO_VERSION, 'KHR_debug')) throw new Error(`the context, ${this.version}, lacks GL_KHR_debug`);
      logDebugOutput(gl, dialect);
    }

    const multisample = hasFourSamples(gl);
    const optional = Object.entries({ ...dialect.features(has), multisample, resolves: multisample });
    this.features = [...FEATURES, ...optional.filter(([, isThere]) => isThere).map(([name]) => name as Feature)];
    this.limits = {
      ...dialect.slotLimits?.(gl),
      viewportSize: integers(gl, GL.MAX_VIEWPORT_DIMS, 2) as [number, number],
      targetSize: integers(gl, GL.MAX_TEXTURE_SIZE)[0],
    };
    this.subPixelBits = integers(gl, GL.SUBPIXEL_BITS)[0]!;
    this.programs = new Programs(gl, dialect.preamble(has));
    this.geometry = new Geometry(gl, this.features.includes('indirect'));
    gl.Disable(GL.DITHER);
    // The test passes everything, and writes only where a depth buffer is attached.
    gl.Enable(GL.DEPTH_TEST);
    gl.DepthFunc(GL.ALWAYS);
  }
}

function abilitiesOf(gl: Gl): Has {
  const own = integers(gl, GL.MAJOR_VERSION)[0]! * 10 + integers(gl, GL.MINOR_VERSION)[0]!;
  const length = integers(gl, GL.NUM_EXTENSIONS)[0]!;
  const listed = new Set(Array.from({ length }, (_, at) => gl.GetStringi(GL.EXTENSIONS, at)));
  return (version, ...extensions) => own >= version || extensions.some((name) => listed.has(`GL_${name}`));
}

function logDebugOutput(gl: Gl, dialect: Dialect): void {
  const log = (...[, type, , severity, , text]: [number, number, number, number, number, string]): void => {
    if (severity === GL.DEBUG_SEVERITY_NOTIFICATION) return;
    console.error(`GL ${type === GL.DEBUG_TYPE_ERROR ? 'error' : 'warning'}: ${text.trim()}`);
  };
  const prototype = prototypeOf('void(uint, uint, uint, uint, int, str, ptr)');
  gl.Enable(GL.DEBUG_OUTPUT);
  gl.Enable(GL.DEBUG_OUTPUT_SYNCHRONOUS);
  gl[dialect.calls.debugCallback](koffi.register(log, koffi.pointer(prototype)), null);
}
