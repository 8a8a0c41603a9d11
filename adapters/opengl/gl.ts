// The part of OpenGL and OpenGL ES that the adapter calls, without the prefixes gl and GL_.
import type { Egl, Functions } from './egl.js';

const SIGNATURES = {
  AttachShader: 'void(uint, uint)',
  BindBuffer: 'void(uint, uint)',
  BindFramebuffer: 'void(uint, uint)',
  BindImageTexture: 'void(uint, uint, int, uint8, int, uint, uint)',
  BindRenderbuffer: 'void(uint, uint)',
  BindTexture: 'void(uint, uint)',
  BindVertexArray: 'void(uint)',
  BlitFramebuffer: 'void(int, int, int, int, int, int, int, int, uint, uint)',
  BufferData: 'void(uint, intptr, ptr, uint)',
  CheckFramebufferStatus: 'uint(uint)',
  Clear: 'void(uint)',
  ClearColor: 'void(float, float, float, float)',
  ClearDepth: 'void(double)',
  ClearDepthf: 'void(float)',
  ClipControl: 'void(uint, uint)',
  ClipControlEXT: 'void(uint, uint)',
  CompileShader: 'void(uint)',
  CopyTexSubImage2D: 'void(uint, int, int, int, int, int, int, int)',
  CopyTexSubImage3D: 'void(uint, int, int, int, int, int, int, int, int)',
  CreateProgram: 'uint()',
  CreateShader: 'uint(uint)',
  DebugMessageCallback: 'void(ptr, ptr)',
  DebugMessageCallbackKHR: 'void(ptr, ptr)',
  DeleteFramebuffers: 'void(int, ptr)',
  DeleteRenderbuffers: 'void(int, ptr)',
  DeleteTextures: 'void(int, ptr)',
  DepthFunc: 'void(uint)',
  DepthRange: 'void(double, double)',
  DepthRangeArrayv: 'void(uint, int, ptr)',
  DepthRangeIndexed: 'void(uint, double, double)',
  DepthRangef: 'void(float, float)',
  Disable: 'void(uint)',
  Disablei: 'void(uint, uint)',
  DrawArrays: 'void(uint, int, int)',
  DrawArraysIndirect: 'void(uint, intptr)',
  DrawArraysInstanced: 'void(uint, int, int, int)',
  DrawElements: 'void(uint, int, uint, intptr)',
  Enable: 'void(uint)',
  EnableVertexAttribArray: 'void(uint)',
  Enablei: 'void(uint, uint)',
  FramebufferParameteri: 'void(uint, uint, int)',
  FramebufferRenderbuffer: 'void(uint, uint, uint, uint)',
  FramebufferTexture2D: 'void(uint, uint, uint, uint, int)',
  FramebufferTextureLayer: 'void(uint, uint, uint, int, int)',
  GenBuffers: 'void(int, ptr)',
  GenFramebuffers: 'void(int, ptr)',
  GenRenderbuffers: 'void(int, ptr)',
  GenTextures: 'void(int, ptr)',
  GenVertexArrays: 'void(int, ptr)',
  GenerateMipmap: 'void(uint)',
  GetError: 'uint()',
  GetFloati_v: 'void(uint, uint, ptr)',
  GetFloatv: 'void(uint, ptr)',
  GetIntegeri_v: 'void(uint, uint, ptr)',
  GetIntegerv: 'void(uint, ptr)',
  GetProgramInfoLog: 'void(uint, int, ptr, ptr)',
  GetProgramiv: 'void(uint, uint, ptr)',
  GetShaderInfoLog: 'void(uint, int, ptr, ptr)',
  GetString: 'str(uint)',
  GetStringi: 'str(uint, uint)',
  IsEnabled: 'uint8(uint)',
  IsEnabledi: 'uint8(uint, uint)',
  LinkProgram: 'void(uint)',
  MemoryBarrier: 'void(uint)',
  ReadPixels: 'void(int, int, int, int, uint, uint, ptr)',
  RenderbufferStorageMultisample: 'void(uint, int, uint, int, int)',
  Scissor: 'void(int, int, int, int)',
  ScissorArrayv: 'void(uint, int, ptr)',
  ScissorIndexed: 'void(uint, int, int, int, int)',
  ShaderSource: 'void(uint, int, strs, ptr)',
  TexParameteri: 'void(uint, uint, int)',
  TexStorage2D: 'void(uint, int, uint, int, int)',
  TexStorage3D: 'void(uint, int, uint, int, int, int)',
  UseProgram: 'void(uint)',
  VertexAttribIPointer: 'void(uint, int, uint, int, intptr)',
  VertexAttribPointer: 'void(uint, int, uint, uint8, int, intptr)',
  Viewport: 'void(int, int, int, int)',
  ViewportArrayv: 'void(uint, int, ptr)',
  ViewportIndexedf: 'void(uint, float, float, float, float)',
} as const;

export const GL = {
  ALL_BARRIER_BITS: 0xffffffff,
  ALWAYS: 0x207,
  ARRAY_BUFFER: 0x8892,
  COLOR_ATTACHMENT0: 0x8ce0,
  COLOR_BUFFER_BIT: 0x4000,
  DEBUG_OUTPUT: 0x92e0,
  DEBUG_OUTPUT_SYNCHRONOUS: 0x8242,
  DEBUG_SEVERITY_NOTIFICATION: 0x826b,
  DEBUG_TYPE_ERROR: 0x824c,
  DEPTH_ATTACHMENT: 0x8d00,
  DEPTH_BUFFER_BIT: 0x100,
  DEPTH_CLAMP: 0x864f,
  DEPTH_COMPONENT: 0x1902,
  DEPTH_COMPONENT32F: 0x8cac,
  DEPTH_RANGE: 0xb70,
  DEPTH_TEST: 0xb71,
  DITHER: 0xbd0,
  DRAW_FRAMEBUFFER: 0x8ca9,
  DRAW_INDIRECT_BUFFER: 0x8f3f,
  ELEMENT_ARRAY_BUFFER: 0x8893,
  EXTENSIONS: 0x1f03,
  FLOAT: 0x1406,
  FRAGMENT_SHADER: 0x8b30,
  FRAMEBUFFER: 0x8d40,
  FRAMEBUFFER_COMPLETE: 0x8cd5,
  FRAMEBUFFER_DEFAULT_HEIGHT: 0x9311,
  FRAMEBUFFER_DEFAULT_WIDTH: 0x9310,
  GEOMETRY_SHADER: 0x8dd9,
  INT: 0x1404,
  LINES: 1,
  LINK_STATUS: 0x8b82,
  LOWER_LEFT: 0x8ca1,
  MAJOR_VERSION: 0x821b,
  MAX_SAMPLES: 0x8d57,
  MAX_TEXTURE_SIZE: 0xd33,
  MAX_VIEWPORTS: 0x825b,
  MAX_VIEWPORT_DIMS: 0xd3a,
  MINOR_VERSION: 0x821c,
  NEAREST: 0x2600,
  NEGATIVE_ONE_TO_ONE: 0x935e,
  NUM_EXTENSIONS: 0x821d,
  POINTS: 0,
  READ_FRAMEBUFFER: 0x8ca8,
  RENDERBUFFER: 0x8d41,
  RENDERER: 0x1f01,
  RGBA: 0x1908,
  RGBA8: 0x8058,
  SAMPLES: 0x80a9,
  SCISSOR_BOX: 0xc10,
  SCISSOR_TEST: 0xc11,
  SHADER_IMAGE_ACCESS_BARRIER_BIT: 0x20,
  STREAM_DRAW: 0x88e0,
  SUBPIXEL_BITS: 0xd50,
  TEXTURE_2D: 0xde1,
  TEXTURE_2D_ARRAY: 0x8c1a,
  TEXTURE_MAG_FILTER: 0x2800,
  TEXTURE_MIN_FILTER: 0x2801,
  TRIANGLES: 4,
  TRIANGLE_STRIP: 5,
  UNSIGNED_BYTE: 0x1401,
  UNSIGNED_INT: 0x1405,
  UPPER_LEFT: 0x8ca2,
  VERSION: 0x1f02,
  VERTEX_SHADER: 0x8b31,
  VIEWPORT: 0xba2,
  VIEWPORT_BOUNDS_RANGE: 0x825d,
  WRITE_ONLY: 0x88b9,
  ZERO_TO_ONE: 0x935f,
} as const;

const FIRST_ERROR = 0x500;
const ERRORS = (
  'INVALID_ENUM INVALID_VALUE INVALID_OPERATION STACK_OVERFLOW STACK_UNDERFLOW OUT_OF_MEMORY ' +
  'INVALID_FRAMEBUFFER_OPERATION CONTEXT_LOST'
).split(' ');

export type Gl = Functions<typeof SIGNATURES>;

export function bindGl(egl: Egl): Gl {
  return egl.bind('gl', SIGNATURES);
}

/** The names of the errors that are set, in the order that glGetError gives them. There is a flag for each at most. */
export function drainErrors(gl: Gl): string[] {
  const names: string[] = [];
  for (let code; names.length <= ERRORS.length && (code = gl.GetError());) {
    names.push(ERRORS[code - FIRST_ERROR] ?? `0x${code.toString(16)}`);
  }
  return names;
}

/** The name of one new object, from a call such as glGenTextures. */
export function generate(call: Gl['GenTextures']): number {
  const name = new Uint32Array(1);
  call(1, name);
  return name[0]!;
}

/** What a getter wrote to an array, which starts with a value that no case expects. */
export function filled(values: Int32Array | Float32Array, get: (values: ArrayBufferView) => void): number[] {
  get(values.fill(-12345));
  return [...values];
}

export function integers(gl: Gl, name: number, count = 1): number[] {
  return filled(new Int32Array(count), (values) => gl.GetIntegerv(name, values));
}

export function floats(gl: Gl, name: number, count: number): number[] {
  return filled(new Float32Array(count), (values) => gl.GetFloatv(name, values));
}
