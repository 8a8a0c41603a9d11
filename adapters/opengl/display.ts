// Finding an EGL display that needs no window system, and making contexts on it.
import { messageOf, UserError } from '../../spec/errors.js';
import { pickDevice } from '../native/device.js';
import { DIALECTS } from './apis/index.js';
import { attributeList, noDriver, type Egl, type Pointer } from './egl.js';
import { bindGl, GL } from './gl.js';

const EGL = {
  SURFACE_TYPE: 0x3033,
  RENDERABLE_TYPE: 0x3040,
  CONTEXT_FLAGS: 0x30fc,
  CONTEXT_DEBUG_BIT: 1,
  PLATFORM_DEVICE: 0x313f,
  PLATFORM_SURFACELESS: 0x31dd,
  PLATFORM_ANGLE: 0x3202,
  ANGLE_TYPE: 0x3203,
  ANGLE_DEVICE_TYPE: 0x3209,
  ANGLE_NATIVE_PLATFORM_TYPE: 0x348f,
};
const MOST_DEVICES = 64;

/** ANGLE's back ends stand for devices: a name, the extension that offers it, and its attributes. */
const ANGLE_BACK_ENDS: [string, string, number[]][] = [
  ['Direct3D 11', 'EGL_ANGLE_platform_angle_d3d', [EGL.ANGLE_TYPE, 0x3208]],
  ['Metal', 'EGL_ANGLE_platform_angle_metal', [EGL.ANGLE_TYPE, 0x3489]],
  ['Vulkan', 'EGL_ANGLE_platform_angle_vulkan', [EGL.ANGLE_TYPE, 0x3450]],
  [
    'SwiftShader',
    'EGL_ANGLE_platform_angle_device_type_swiftshader',
    [EGL.ANGLE_TYPE, 0x3450, EGL.ANGLE_DEVICE_TYPE, 0x3487],
  ],
  ['OpenGL', 'EGL_ANGLE_platform_angle_opengl', [EGL.ANGLE_TYPE, 0x320d]],
];

/** What EGL is asked for, to get one kind of context. */
export interface ContextRequest {
  api: number;
  renderableBit: number;
  attributes: number[];
}

interface Candidate {
  /** Absent where only a context can tell. */
  name?: string;
  get(): Pointer;
}

export class Display {
  private current: Pointer = null;

  constructor(
    readonly egl: Egl,
    private readonly handle: Pointer,
  ) {
    if (!handle || !egl.Initialize(handle, null, null)) throw new Error(egl.lastError());
  }

  /** Makes a context, and returns the function that makes it current, with no surface. */
  createContext({ api, renderableBit, attributes }: ContextRequest, debug = false): () => void {
    const { egl, handle } = this;
    const [config, count] = [new BigUint64Array(1), new Int32Array(1)];
    const wanted = attributeList(EGL.SURFACE_TYPE, 0, EGL.RENDERABLE_TYPE, renderableBit);
    if (!egl.BindAPI(api) || !egl.ChooseConfig(handle, wanted, config, 1, count) || count[0] === 0) {
      throw new Error('this EGL does not offer the API');
    }
    const flags = debug ? [EGL.CONTEXT_FLAGS, EGL.CONTEXT_DEBUG_BIT] : [];
    const context = egl.CreateContext(handle, config[0]!, null, attributeList(...attributes, ...flags));
    if (!context) throw new Error(`eglCreateContext gave ${egl.lastError()}`);
    return () => {
      if (this.current === context) return;
      egl.BindAPI(api);
      if (!egl.MakeCurrent(handle, null, null, context)) throw new Error(`eglMakeCurrent gave ${egl.lastError()}`);
      this.current = context;
    };
  }

  close(): void {
    this.egl.MakeCurrent(this.handle, null, null, null);
    this.egl.Terminate(this.handle);
  }
}

function isAngle(egl: Egl): boolean {
  return egl.extensions(null).includes('EGL_ANGLE_platform_angle');
}

function devicesOf(egl: Egl): Candidate[] {
  const offered = egl.extensions(null);
  if (isAngle(egl)) {
    const windowless = process.platform === 'linux' ? [EGL.ANGLE_NATIVE_PLATFORM_TYPE, EGL.PLATFORM_SURFACELESS] : [];
    return ANGLE_BACK_ENDS.filter(([, extension]) => offered.includes(extension)).map(([name, , attributes]) => ({
      name: `ANGLE on ${name}`,
      get: () => egl.GetPlatformDisplayEXT(EGL.PLATFORM_ANGLE, null, attributeList(...attributes, ...windowless)),
    }));
  }
  if (!offered.includes('EGL_EXT_platform_device')) return [];
  const [devices, count] = [new BigUint64Array(MOST_DEVICES), new Int32Array(1)];
  egl.QueryDevicesEXT(MOST_DEVICES, devices, count);
  return [...devices.subarray(0, count[0])].map((device) => ({
    get: () => egl.GetPlatformDisplayEXT(EGL.PLATFORM_DEVICE, device, null),
  }));
}

/** The displays to try, in order, when neither a device nor a platform is asked for. */
function defaultsOf(egl: Egl): Candidate[] {
  if (egl.extensions(null).includes('EGL_MESA_platform_surfaceless') && !isAngle(egl)) {
    return [{ get: () => egl.GetPlatformDisplayEXT(EGL.PLATFORM_SURFACELESS, null, null) }, ...devicesOf(egl)];
  }
  return [...devicesOf(egl), { get: () => egl.GetDisplay(null) }];
}

function rendererOf(egl: Egl, candidate: Candidate): string {
  let problem = '';
  for (const { request } of DIALECTS) {
    let display: Display | undefined;
    try {
      display = new Display(egl, candidate.get());
      display.createContext(request)();
      return bindGl(egl).GetString(GL.RENDERER) ?? '';
    } catch (error) {
      problem = messageOf(error);
    } finally {
      display?.close();
    }
  }
  return `(does not start: ${problem})`;
}

function openChosen(egl: Egl, handle: Pointer, what: string): Display {
  try {
    return new Display(egl, handle);
  } catch (error) {
    throw new UserError(`${what} did not start: ${messageOf(error)}`);
  }
}

export function openDisplay(egl: Egl, device?: string | number): Display {
  if (device !== undefined) {
    const devices = devicesOf(egl);
    const names = devices.map((candidate) => candidate.name ?? rendererOf(egl, candidate));
    const at = pickDevice(names, device);
    return openChosen(egl, devices[at]!.get(), `device ${at}, ${names[at]},`);
  }
  const variable = isAngle(egl) ? 'ANGLE_DEFAULT_PLATFORM' : 'EGL_PLATFORM';
  const platform = process.env[variable];
  if (platform) return openChosen(egl, egl.GetDisplay(null), `the display of ${variable}=${platform}`);

  let problem: string | undefined;
  for (const candidate of defaultsOf(egl)) {
    try {
      return new Display(egl, candidate.get());
    } catch (error) {
      problem ??= messageOf(error);
    }
  }
  throw noDriver(`EGL found no driver that starts (${problem})`);
}
