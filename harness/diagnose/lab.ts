// The live backend, within a budget.
import { traceScene } from '../../reference/trace.js';
import { hasOp } from '../../spec/apis/index.js';
import { limitsOf } from '../../spec/limits.js';
import { wholeOf } from '../../spec/rect.js';
import type { CaseResult } from '../../spec/results.js';
import { allCommands, type Command, type Scene } from '../../spec/scene.js';
import { judge } from '../judge/judge.js';
import { actualPicture } from '../judge/pictures.js';
import { isTimeout } from '../run/deadline.js';
import type { Answer, Supervisor } from '../run/supervisor.js';
import { caseOfScene } from '../select/scene-case.js';
import { Observation, samplesOf } from './observation.js';

/** A scene counts once more against the budget for each of these that it holds. */
const COMMANDS_PER_SCENE = 40;
const SAMPLES_PER_SCENE = 8000;
/** One huge scene must not use up the budget. */
const HEAVIEST = 40;
/** Each crash costs a start of the backend. A time-out costs more, and counts as half of these. */
const MOST_ERRORS = 6;
const BATCH = 8;
/** What a scene counts whose answer is remembered. */
const REPEATED = 0.25;

function costOf(scene: Scene): number {
  const weight = allCommands(scene).length / COMMANDS_PER_SCENE + samplesOf(scene) / SAMPLES_PER_SCENE;
  return 1 + Math.floor(Math.min(weight, HEAVIEST));
}

export class Lab {
  /** Each scene is sent after one that wipes what the backend may have kept. It is set once it has been seen to keep any. */
  leaks = false;
  errors = 0;
  /** How many candidates are worth sending at once. */
  readonly width: number;
  spent = 0;
  private isDead = false;
  /** Failures of one fault shrink along the same path. */
  private readonly seen = new Map<string, Observation | undefined>();
  private readonly charged = new Set<string>();
  private readonly answers = new WeakMap<Observation, Answer>();
  private readonly deadline: number;

  constructor(
    readonly backend: Supervisor,
    private readonly budget: number,
    seconds: number,
    private readonly signal?: AbortSignal,
  ) {
    this.width = backend.batchSize > 1 ? BATCH : 1;
    this.deadline = Date.now() + seconds * 1000;
  }

  get isOver(): boolean {
    return this.isDead || this.errors >= MOST_ERRORS || Date.now() > this.deadline || this.signal?.aborted === true;
  }

  /** The share of the budget that is left. */
  get left(): number {
    return this.isOver ? 0 : Math.max(0, 1 - this.spent / this.budget);
  }

  /** Counts a scene whose answer was used. One that was only sent ahead is free, so that batches change no result. */
  charge(scene: Scene): void {
    const cost = costOf(scene);
    const key = cost === 1 ? JSON.stringify(scene) : undefined;
    this.spent += key && this.charged.has(key) ? REPEATED : cost;
    if (key) this.charged.add(key);
  }

  /** Sends each trial's scenes in turn, and gives the answer to its last, unless the backend gave none. */
  async observe(trials: Scene[][], wipe = this.leaks): Promise<(Observation | undefined)[]> {
    const keys = trials.map((scenes) => JSON.stringify([wipe, scenes]));
    const sent = trials.map((scenes, at) =>
      this.seen.has(keys[at]!) ? [] : wipe ? [this.wiperFor(scenes[0]!), ...scenes] : scenes,
    );
    const answers = await this.answer(sent.flat());
    return sent.map((scenes, at) => {
      if (scenes.length === 0) return this.seen.get(keys[at]!);
      const observation = this.observationOf(scenes.at(-1)!, answers.splice(0, scenes.length).at(-1));
      if (costOf(scenes.at(-1)!) === 1) this.seen.set(keys[at]!, observation);
      return observation;
    });
  }

  /** As `check` would run these scenes: on a fresh backend. */
  async observeFresh(scenes: Scene[]): Promise<Observation | undefined> {
    if (!this.isOver) await this.backend.reset().catch(() => (this.isDead = true));
    return this.observationOf(scenes.at(-1)!, (await this.answer(scenes)).at(-1));
  }

  /** What `check` makes of an answer that this lab got. */
  verdictOn(observation: Observation): CaseResult {
    const one = caseOfScene(observation.scene, 'cause', 'cause.json');
    return judge(this.backend.info, one, one.trials(), [this.answers.get(observation)!]);
  }

  private async answer(scenes: Scene[]): Promise<Answer[]> {
    if (this.isOver || scenes.length === 0) return [];
    try {
      const answers = await this.backend.answer(scenes);
      for (const answer of answers)
        if (answer.status === 'error') this.errors += isTimeout(answer) ? MOST_ERRORS / 2 : 1;
      return answers;
    } catch {
      this.isDead = true;
      return [];
    }
  }

  private observationOf(scene: Scene, answer: Answer | undefined): Observation | undefined {
    if (!answer || answer.status === 'error' || answer.status === 'unsupported') return undefined;
    const picture = actualPicture(scene, answer);
    const observation = new Observation(scene, this.backend.info, () => picture);
    this.answers.set(observation, answer);
    return observation;
  }

  /** A scene that draws with every slot as close to its default as a draw allows, and ends at the defaults. */
  private wiperFor({ profile, target: { width, height } }: Scene): Scene {
    const scene: Scene = { profile, target: { width, height }, commands: [] };
    const limits = limitsOf(profile, this.backend.info.limits);
    const viewport = { x: 0, y: 0, width, height, minDepth: 0, maxDepth: 1 };
    const slots = <Value>(value: Value): Value[] => Array<Value>(Math.min(16, limits.viewports)).fill(value);
    const startsEmpty = traceScene(scene, limits).states[0]!.viewports.length === 0;
    const state: Command[] = startsEmpty
      ? [
          { op: 'setRasterizer', scissorEnable: true },
          { op: 'setViewports', viewports: slots(viewport) },
          { op: 'setScissorRects', rects: slots(wholeOf({ width: 0, height: 0 })) },
        ]
      : [
          { op: 'setRasterizer' },
          { op: 'setViewport', viewport },
          { op: 'setScissorRect', rect: wholeOf(scene.target) },
        ];
    const vertices: [number, number, number, number][] = [
      [-1, -1, 0.5, 1],
      [3, -1, 0.5, 1],
      [-1, 3, 0.5, 1],
    ];
    // A layer may bind only one slot for a shader that writes no index.
    const viewportIndices = startsEmpty && limits.viewports > 1 ? [0, 0, 0] : undefined;
    const commands: Command[] = [
      ...state,
      { op: 'draw', vertices, color: [255, 255, 255, 255], viewportIndices },
      { op: 'restart' },
    ];
    return { ...scene, commands: commands.filter(({ op }) => hasOp(profile, op)) };
  }
}
