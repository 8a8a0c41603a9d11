// Assembles a SPIR-V 1.5 module with one entry point and no branches. It knows only what the shaders here use.

const MAGIC = 0x07230203;
const VERSION_1_5 = 0x10500;
const LOGICAL_GLSL450 = [0, 1];

const OPCODES = {
  MemoryModel: 14,
  EntryPoint: 15,
  ExecutionMode: 16,
  Capability: 17,
  TypeVoid: 19,
  TypeInt: 21,
  TypeFloat: 22,
  TypeVector: 23,
  TypeImage: 25,
  TypeArray: 28,
  TypeStruct: 30,
  TypePointer: 32,
  TypeFunction: 33,
  Constant: 43,
  Function: 54,
  FunctionEnd: 56,
  Variable: 59,
  Load: 61,
  Store: 62,
  AccessChain: 65,
  Decorate: 71,
  MemberDecorate: 72,
  CompositeConstruct: 80,
  CompositeExtract: 81,
  ImageWrite: 99,
  ConvertFToS: 110,
  ConvertSToF: 111,
  FDiv: 136,
  ShiftRightLogical: 194,
  BitwiseAnd: 199,
  EmitVertex: 218,
  Label: 248,
  Return: 253,
};
const MODELS = { vertex: 0, geometry: 3, fragment: 4 };
const STORAGE = { UniformConstant: 0, Input: 1, Output: 3 };
const CAPABILITIES = { Shader: 1, Geometry: 2, MultiViewport: 57, ShaderViewportIndex: 70 };
const DECORATIONS = { Block: 2, BuiltIn: 11, Flat: 14, NonReadable: 25, Location: 30, Binding: 33, DescriptorSet: 34 };
const MODES = {
  Invocations: 0,
  OriginUpperLeft: 7,
  DepthReplacing: 12,
  InputPoints: 19,
  InputLines: 20,
  Triangles: 22,
  OutputVertices: 26,
  OutputPoints: 27,
  OutputLineStrip: 28,
  OutputTriangleStrip: 29,
};
export const BuiltIn = { Position: 0, PointSize: 1, ViewportIndex: 10, FragCoord: 15, FragDepth: 22 } as const;

export type Id = number;
export type Stage = keyof typeof MODELS;
export type Mode = keyof typeof MODES;
type Op = keyof typeof OPCODES;
type Storage = keyof typeof STORAGE;
/** Each decoration's operand, or `true` where it has none. */
type Decorations = Partial<Record<keyof typeof DECORATIONS, number | true>>;

export interface Pointer {
  id: Id;
  type: Id;
  storage: Storage;
}

const instruction = (op: Op, ...operands: number[]): number[] => [
  ((operands.length + 1) << 16) | OPCODES[op],
  ...operands,
];

export class SpirvModule {
  private bound = 1;
  private readonly main = this.bound++;
  private readonly capabilities = new Set([CAPABILITIES.Shader]);
  private readonly known = new Map<string, Id>();
  private readonly variables: Id[] = [];
  private readonly modes: number[] = [];
  private readonly annotations: number[] = [];
  private readonly globals: number[] = [];
  private readonly body: number[] = [];

  readonly float = this.type('TypeFloat', 32);
  readonly int = this.type('TypeInt', 32, 1);
  readonly vec4 = this.type('TypeVector', this.float, 4);

  constructor(private readonly stage: Stage) {}

  require(capability: keyof typeof CAPABILITIES): void {
    this.capabilities.add(CAPABILITIES[capability]);
  }

  mode(mode: Mode, ...operands: number[]): void {
    this.modes.push(...instruction('ExecutionMode', this.main, MODES[mode], ...operands));
  }

  type(op: Op & `Type${string}`, ...operands: number[]): Id {
    return this.once([op, ...operands], (id) => instruction(op, id, ...operands));
  }

  /** A block of built-in variables, such as gl_PerVertex. */
  block(members: [builtIn: number, type: Id][]): Id {
    const id = this.bound++;
    this.globals.push(...instruction('TypeStruct', id, ...members.map(([, type]) => type)));
    members.forEach(([builtIn], at) => {
      this.annotations.push(...instruction('MemberDecorate', id, at, DECORATIONS.BuiltIn, builtIn));
    });
    this.decorate(id, { Block: true });
    return id;
  }

  constant(type: Id, value: number): Id {
    const word = type === this.float ? new Uint32Array(Float32Array.of(value).buffer)[0]! : value;
    return this.once(['Constant', type, word], (id) => instruction('Constant', type, id, word));
  }

  variable(storage: Storage, type: Id, decorations: Decorations = {}): Pointer {
    const [pointer, id] = [this.type('TypePointer', STORAGE[storage], type), this.bound++];
    this.globals.push(...instruction('Variable', pointer, id, STORAGE[storage]));
    this.variables.push(id);
    this.decorate(id, decorations);
    return { id, type, storage };
  }

  /** The member or element at these indices, whose type is `type`. */
  part({ id, storage }: Pointer, type: Id, ...indices: number[]): Pointer {
    const path = indices.map((index) => this.constant(this.int, index));
    return {
      id: this.value('AccessChain', this.type('TypePointer', STORAGE[storage], type), id, ...path),
      type,
      storage,
    };
  }

  load({ id, type }: Pointer): Id {
    return this.value('Load', type, id);
  }

  store({ id }: Pointer, value: Id): void {
    this.statement('Store', id, value);
  }

  value(op: Op, type: Id, ...operands: number[]): Id {
    const id = this.bound++;
    this.statement(op, type, id, ...operands);
    return id;
  }

  statement(op: Op, ...operands: number[]): void {
    this.body.push(...instruction(op, ...operands));
  }

  assemble(): Uint32Array {
    const nothing = this.type('TypeVoid');
    const [signature, label] = [this.type('TypeFunction', nothing), this.bound++];
    const name = [Buffer.from('main').readUInt32LE(), 0];
    return Uint32Array.from([
      ...[MAGIC, VERSION_1_5, 0, this.bound, 0],
      ...[...this.capabilities].flatMap((capability) => instruction('Capability', capability)),
      ...instruction('MemoryModel', ...LOGICAL_GLSL450),
      ...instruction('EntryPoint', MODELS[this.stage], this.main, ...name, ...this.variables),
      ...this.modes,
      ...this.annotations,
      ...this.globals,
      ...instruction('Function', nothing, this.main, 0, signature),
      ...instruction('Label', label),
      ...this.body,
      ...instruction('Return'),
      ...instruction('FunctionEnd'),
    ]);
  }

  private decorate(id: Id, decorations: Decorations): void {
    for (const [name, operand] of Object.entries(decorations)) {
      const operands = operand === true ? [] : [operand];
      this.annotations.push(...instruction('Decorate', id, DECORATIONS[name as keyof Decorations], ...operands));
    }
  }

  /** SPIR-V forbids declaring most types twice. */
  private once(parts: (string | number)[], declare: (id: Id) => number[]): Id {
    const key = parts.join();
    if (!this.known.has(key)) {
      this.known.set(key, this.bound);
      this.globals.push(...declare(this.bound++));
    }
    return this.known.get(key)!;
  }
}
