// The shaders. All that a draw varies comes in its vertices, so that no uniform changes between draws.
import type { Draw } from '../../spec/scene.js';
import { filled, GL, type Gl } from './gl.js';

type Stages = [type: number, source: string][];

const LOG_BYTES = 4096;

/** For each topology, the geometry shader's input, its output and the vertices of one primitive. */
const PRIMITIVES = {
  'triangle-strip': ['triangles', 'triangle_strip', 3],
  'line-list': ['lines', 'line_strip', 2],
  'point-list': ['points', 'points', 1],
} as const;

const INPUTS = `
layout(location = 0) in vec4 position;
layout(location = 1) in vec4 vertexColor;
layout(location = 2) in int vertexIndex;
layout(location = 3) in float vertexDepth;`;

function vertexShader(suffix: string, declarations = '', statements = ''): string {
  return `${INPUTS}
flat out vec4 color${suffix};
flat out float depth${suffix};
${declarations}
void main() {
  gl_Position = position;
  gl_PointSize = 1.0;
  color${suffix} = vertexColor;
  depth${suffix} = vertexDepth;
  ${statements}
}`;
}

function geometryShader(topology: Draw['topology']): string {
  const [input, output, count] = PRIMITIVES[topology ?? 'triangle-strip'];
  return `
layout(${input}) in;
layout(${output}, max_vertices = ${count}) out;
flat in vec4 colorOf[];
flat in float depthOf[];
flat in int indexOf[];
flat out vec4 color;
flat out float depth;
void main() {
  for (int at = 0; at < ${count}; at++) {
    gl_Position = gl_in[at].gl_Position;
    gl_ViewportIndex = indexOf[at];
    color = colorOf[at];
    depth = depthOf[at];
    EmitVertex();
  }
}`;
}

const WRITES = {
  color: 'result = color;',
  depth: 'result = color; gl_FragDepth = depth;',
  position: 'result = vec4(vec2(ivec2(gl_FragCoord.xy) & 255) / 255.0, color.ba);',
  index: 'result = vec4(vec2(ivec2(gl_ViewportIndex, gl_ViewportIndex >> 8) & 255) / 255.0, color.ba);',
  storage: 'imageStore(image, ivec2(gl_FragCoord.xy), color);',
};

function fragmentShader(writes: keyof typeof WRITES): string {
  return `
flat in vec4 color;
flat in float depth;
${writes === 'storage' ? 'layout(rgba8) writeonly uniform image2D image;' : 'layout(location = 0) out vec4 result;'}
void main() { ${WRITES[writes]} }`;
}

/** One triangle over the viewport, which writes the four bytes of each texel of a depth texture as a colour. */
const DEPTH_TO_BYTES: Stages = [
  [GL.VERTEX_SHADER, 'void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }'],
  [
    GL.FRAGMENT_SHADER,
    `
uniform highp sampler2D depths;
layout(location = 0) out vec4 result;
void main() {
  uint bits = floatBitsToUint(texelFetch(depths, ivec2(gl_FragCoord.xy), 0).r);
  result = vec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
}`,
  ],
];

export class Programs {
  private readonly linked = new Map<string, number>();
  private used = 0;

  constructor(
    private readonly gl: Gl,
    private readonly preamble: string,
  ) {}

  forDraw({ viewportIndices, indexStage = 'geometry', topology, shade, depth }: Draw, storage = false): number {
    const writes = storage ? 'storage' : (shade ?? (depth === undefined ? 'color' : 'depth'));
    const stage = viewportIndices && indexStage;
    return this.link(`${writes} ${stage} ${stage === 'geometry' && topology}`, () => {
      const fragment: Stages = [[GL.FRAGMENT_SHADER, fragmentShader(writes)]];
      if (stage !== 'geometry') {
        return [[GL.VERTEX_SHADER, vertexShader('', '', stage && 'gl_ViewportIndex = vertexIndex;')], ...fragment];
      }
      return [
        [GL.VERTEX_SHADER, vertexShader('Of', 'flat out int indexOf;', 'indexOf = vertexIndex;')],
        [GL.GEOMETRY_SHADER, geometryShader(topology)],
        ...fragment,
      ];
    });
  }

  forReadingDepth(): number {
    return this.link('depth to bytes', () => DEPTH_TO_BYTES);
  }

  /** Binds it only if another is bound, since a needless call could refresh state that a driver has left stale. */
  use(program: number): void {
    if (program !== this.used) this.gl.UseProgram(program);
    this.used = program;
  }

  private link(key: string, stages: () => Stages): number {
    const known = this.linked.get(key);
    if (known) return known;
    const { gl } = this;
    const program = gl.CreateProgram();
    const shaders = stages().map(([type, source]) => {
      const shader = gl.CreateShader(type);
      gl.ShaderSource(shader, 1, [`${this.preamble}\n${source}\n`], null);
      gl.CompileShader(shader);
      gl.AttachShader(program, shader);
      return shader;
    });
    gl.LinkProgram(program);
    if (filled(new Int32Array(1), (status) => gl.GetProgramiv(program, GL.LINK_STATUS, status))[0] !== 1) {
      const logs = [
        ...shaders.map((shader) => logOf(gl.GetShaderInfoLog, shader)),
        logOf(gl.GetProgramInfoLog, program),
      ];
      throw new Error(`the driver refused the shaders: ${logs.filter(Boolean).join('; ')}`);
    }
    this.linked.set(key, program);
    return program;
  }
}

function logOf(get: Gl['GetShaderInfoLog'], object: number): string {
  const text = Buffer.alloc(LOG_BYTES);
  get(object, LOG_BYTES, null, text);
  return text.toString('utf8', 0, text.indexOf(0)).trim();
}
