const VERTEX = /* glsl */ `#version 300 es
layout(location = 0) in vec4 position;
void main() {
  gl_Position = position;
  gl_PointSize = 1.0;
}`;

/** The body of each fragment shader. */
const BODIES = {
  flat: 'result = color;',
  depth: 'result = color; gl_FragDepth = depth;',
  position: 'result = vec4(vec2(ivec2(gl_FragCoord.xy) & 255) / 255.0, color.ba);',
  // WebGL cannot read a depth buffer back, so its bits are drawn as a colour.
  depthBits: `uint bits = floatBitsToUint(texelFetch(depths, ivec2(gl_FragCoord.xy), 0).r);
    result = vec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;`,
};

const fragmentShader = (body: string): string => /* glsl */ `#version 300 es
precision highp float;
precision highp int;
uniform vec4 color;
uniform float depth;
uniform highp sampler2D depths;
out vec4 result;
void main() { ${body} }`;

export interface Program {
  program: WebGLProgram;
  color: WebGLUniformLocation | null;
  depth: WebGLUniformLocation | null;
}

export type Programs = Record<keyof typeof BODIES, Program>;

export function linkPrograms(gl: WebGL2RenderingContext): Programs {
  function link(body: string): Program {
    const program = gl.createProgram();
    for (const [type, source] of [
      [gl.VERTEX_SHADER, VERTEX],
      [gl.FRAGMENT_SHADER, fragmentShader(body)],
    ] as const) {
      const shader = gl.createShader(type)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS))
      throw new Error(`a shader did not link: ${gl.getProgramInfoLog(program)}`);
    return { program, color: gl.getUniformLocation(program, 'color'), depth: gl.getUniformLocation(program, 'depth') };
  }
  return Object.fromEntries(Object.entries(BODIES).map(([name, body]) => [name, link(body)])) as Programs;
}
