// What the reference asks of an API's module.
import type { Limits } from '../../spec/limits.js';
import type { Readback } from '../../spec/outcome.js';
import type { Command, Rect, Scene, Size, Viewport } from '../../spec/scene.js';
import type { State } from '../state.js';
import type { Objection } from '../validity.js';

/** The scene that is being traced, and where a command's effects are recorded. */
export interface Context<Own extends State = State> {
  limits: Limits;
  sizeOf(target: number): Size;
  /** Records an objection to a call, and says whether the call takes effect. */
  admit(objection: Objection | undefined): boolean;
  /** Records a command that reads the state or writes pixels. Returns the state, which it leaves as it is. */
  step(command: Command, state: Own, within?: Rect): Own;
}

/** How an API's rasterizer treats a viewport's edges, and how much it leaves to the implementation. */
export interface Raster {
  /** The least sub-pixel precision that it allows. */
  fewestBits: number;
  /** The documents decide a pixel centre that lies exactly on an edge. */
  fixesTies: boolean;
  /** An implementation may round a fractional viewport. */
  mayRoundViewport: boolean;
  /** How many pixels beyond its viewport a point or a line may light. */
  lineSpill: number;
  /** The pixels that the reference lets a primitive light, with the sample at this offset. */
  admitted(viewport: Viewport, sampleX: number, sampleY: number): Rect;
  /** Every implementation admits the pixels of `inner`, and none beyond `outer`. */
  bounds(viewport: Viewport, centred: boolean): { inner: Rect; outer: Rect };
}

/** `Own` is the state, with whatever more the API keeps in it. */
export interface ApiRules<Own extends State = State> {
  start(scene: Scene, limits: Limits): Own;
  /** The state after a command. */
  apply(state: Own, command: Command, context: Context<Own>): Own;
  /** An invalid call ends the scene as rejected. Otherwise it is only skipped. */
  rejects: boolean;
  /** Why no backend can express this command, if so. */
  cannotExpress?(command: Command): string | undefined;
  /** The slot that a viewport index selects. */
  slotOf(state: Own, index: number): number;
  /** Whether a shader's depth is clamped to the viewport's range, as it is by default, or only to 0..1. */
  clampsShaderDepth?(state: Own): boolean;
  /** What the getters report, in an API that has them. */
  readBack?(state: Own, capacity: number): Readback;
  raster: Raster;
}
