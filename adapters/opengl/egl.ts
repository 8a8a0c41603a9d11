// The EGL library, and through it the address of every other function.
import koffi from 'koffi';
import type { UserError } from '../../spec/errors.js';
import { loadLibrary, missingDriver, type SystemLibrary } from '../native/library.js';

const USE_ANGLE = 'This system has no EGL of its own. Name the libEGL of an ANGLE or Mesa build with --library.';
const SYSTEM: SystemLibrary = {
  names: { linux: ['libEGL.so.1', 'libEGL.so'], darwin: ['libEGL.dylib'], win32: ['libEGL.dll'] },
  remedies: {
    linux:
      'On Debian or Ubuntu, run:\n  sudo apt-get install --no-install-recommends libegl1 libegl-mesa0 libgl1-mesa-dri',
    darwin: USE_ANGLE,
    win32: USE_ANGLE,
  },
};

export type Pointer = bigint | null;
type Argument = number | string | string[] | Pointer | ArrayBufferView;
type Result<Signature> = Signature extends `void(${string}`
  ? void
  : Signature extends `ptr(${string}`
    ? Pointer
    : Signature extends `str(${string}`
      ? string | null
      : number;

/** The functions of a table of signatures such as `int(ptr, uint)`. */
export type Functions<Table> = { [Name in keyof Table]: (...values: Argument[]) => Result<Table[Name]> };

const SIGNATURES = {
  BindAPI: 'uint(uint)',
  ChooseConfig: 'uint(ptr, ptr, ptr, int, ptr)',
  CreateContext: 'ptr(ptr, ptr, ptr, ptr)',
  GetDisplay: 'ptr(ptr)',
  GetError: 'int()',
  GetPlatformDisplayEXT: 'ptr(uint, ptr, ptr)',
  Initialize: 'uint(ptr, ptr, ptr)',
  MakeCurrent: 'uint(ptr, ptr, ptr, ptr)',
  QueryDevicesEXT: 'uint(int, ptr, ptr)',
  QueryString: 'str(ptr, int)',
  Terminate: 'uint(ptr)',
} as const;

const ERRORS = (
  'SUCCESS NOT_INITIALIZED BAD_ACCESS BAD_ALLOC BAD_ATTRIBUTE BAD_CONFIG BAD_CONTEXT BAD_CURRENT_SURFACE BAD_DISPLAY ' +
  'BAD_MATCH BAD_NATIVE_PIXMAP BAD_NATIVE_WINDOW BAD_PARAMETER BAD_SURFACE CONTEXT_LOST'
).split(' ');
const EGL = { SUCCESS: 0x3000, NONE: 0x3038, EXTENSIONS: 0x3055 };

export interface Egl extends Functions<typeof SIGNATURES> {
  /** Each function is looked up, as `prefix` and its name, when it is first used. */
  bind<Table extends Record<string, string>>(prefix: string, table: Table): Functions<Table>;
  /** Those of a display, or with null those of the library. */
  extensions(display: Pointer): string[];
  /** The name of the last call's error. */
  lastError(): string;
}

export function noDriver(problem: string): UserError {
  return missingDriver(problem, SYSTEM);
}

export function attributeList(...pairs: number[]): Int32Array {
  return Int32Array.of(...pairs, EGL.NONE);
}

export function prototypeOf(signature: string): ReturnType<typeof koffi.proto> {
  const aliases: Record<string, string> = { ptr: 'void *', strs: 'const char **' };
  const [result, ...parameters] = signature.match(/\w+/g)!.map((type) => aliases[type] ?? type);
  return koffi.proto('__stdcall', null, result!, parameters);
}

export function loadEgl(path?: string): Egl {
  const library = loadLibrary(SYSTEM, path);
  const exported = (name: string): Pointer => {
    try {
      return library.symbol(name) as bigint;
    } catch {
      return null;
    }
  };
  const lookUp = exported('eglGetProcAddress');
  if (!lookUp) throw new Error(`${path ?? 'libEGL'} is not an EGL library: it has no eglGetProcAddress`);
  const getProcAddress = koffi.decode(lookUp, prototypeOf('ptr(str)')) as (name: string) => Pointer;

  function bind<Table extends Record<string, string>>(prefix: string, table: Table): Functions<Table> {
    const functions = {} as Functions<Table>;
    for (const [name, signature] of Object.entries(table)) {
      const get = (): unknown => {
        const address = exported(prefix + name) ?? getProcAddress(prefix + name);
        if (!address) throw new Error(`the driver has no ${prefix}${name}`);
        const value: unknown = koffi.decode(address, prototypeOf(signature));
        Object.defineProperty(functions, name, { value });
        return value;
      };
      Object.defineProperty(functions, name, { get, configurable: true });
    }
    return functions;
  }

  const egl = bind('egl', SIGNATURES);
  return Object.assign(egl, {
    bind,
    extensions: (display: Pointer) => egl.QueryString(display, EGL.EXTENSIONS)?.split(' ') ?? [],
    lastError: () => `EGL_${ERRORS[egl.GetError() - EGL.SUCCESS] ?? 'error'}`,
  });
}
