// From a backend's answers to a case's verdict.
import { undeclaredPart, type AdapterInfo } from '../../spec/adapter.js';
import { exceededLimit } from '../../spec/limits.js';
import type { Picture, Plane } from '../../spec/picture.js';
import type { CaseResult, Status } from '../../spec/results.js';
import type { Scene } from '../../spec/scene.js';
import type { Case, Trial } from '../../suites/case.js';
import { comparePlanes, compareReadbacks } from './compare.js';
import { describeDifference } from './describe.js';
import { actualPicture, expectedPicture, scratch } from './pictures.js';
import { storePicture } from '../results/stored-picture.js';
import type { Answer } from '../run/supervisor.js';

type Verdict = Pick<CaseResult, 'status' | 'message' | 'wrong' | 'evidence'>;

/** Why a backend is not sent this case, if there is a reason. */
export function reasonToSkip(backend: AdapterInfo, testCase: Case, trials: Trial[]): string | undefined {
  const [has, needs] = [backend.subPixelBits ?? Infinity, testCase.subPixelBits ?? 0];
  if (has < needs) return `${backend.name} declares ${has} sub-pixel bits, and the case needs ${needs}`;
  const undeclared = trials.map(({ scene }) => undeclaredPart(backend, scene)).find(Boolean);
  if (undeclared) return undeclared;
  const { name, limits } = backend;
  const unknown = testCase.probes?.find((limit) => limits?.[limit] === undefined);
  if (unknown) return `${name} does not declare the limit ${unknown}`;
  const onPurpose = [...(testCase.probes ?? []), ...(testCase.exceeds ?? [])];
  const exceeded = trials.map(({ scene }) => exceededLimit(scene, limits, onPurpose)).find(Boolean);
  return exceeded && `the case needs more than ${name}'s limit ${exceeded}`;
}

export function skipped(backend: AdapterInfo, testCase: Case, trials: Trial[], message: string): CaseResult {
  return judge(
    backend,
    testCase,
    trials,
    trials.map(() => ({ status: 'unsupported', message })),
  );
}

function resultOf({ id, profile, rule, required, command }: Case, verdict: Verdict): CaseResult {
  const { status, ...details } = verdict;
  return { id, profile, rule, status, required, command, ...details };
}

/** A case passes only if its own scene and its control both do. */
export function judge(backend: AdapterInfo, testCase: Case, trials: Trial[], answers: Answer[]): CaseResult {
  const verdicts = trials.map((trial, at) => {
    const verdict = judgeTrial(backend, testCase, trial, answers[at]!);
    return at > 0 && verdict.status !== 'pass'
      ? { ...verdict, message: `in the valid control, ${verdict.message}` }
      : verdict;
  });
  const gravest = GRAVITY.flatMap((status) => verdicts.filter((verdict) => verdict.status === status))[0]!;
  const result = resultOf(testCase, gravest);
  if (trials[0]!.expectation.kind === 'reference') result.oracle = true;
  return result;
}

const GRAVITY: Status[] = ['error', 'fail', 'warn', 'skip', 'pass'];

function judgeTrial(backend: AdapterInfo, { required, command }: Case, trial: Trial, answer: Answer): Verdict {
  // The report can rebuild the scene and picture of a suite's case, so those are stored only when they differ.
  if (answer.status === 'unsupported' && !command) return { status: 'skip', message: answer.message };
  const { scene } = trial;
  const expected = expectedPicture(trial, backend, scratch());
  if (answer.status === 'error' || answer.status === 'unsupported') {
    const status = answer.status === 'error' ? 'error' : 'skip';
    return { status, message: answer.message, evidence: { scene, expected: storePicture(expected) } };
  }

  const actual = actualPicture(scene, answer);
  const evidence = (): Verdict['evidence'] => ({
    scene,
    expected: storePicture(expected),
    actual: storePicture(actual),
  });
  const { mismatch, identical } = compare(scene, expected, actual);
  if (mismatch) return { status: required ? 'fail' : 'warn', ...mismatch, evidence: evidence() };
  return {
    status: 'pass',
    message: actual.status === 'rejected' ? actual.message : undefined,
    evidence: identical && !command ? undefined : evidence(),
  };
}

interface Comparison {
  mismatch?: Pick<CaseResult, 'message' | 'wrong'>;
  identical?: boolean;
}

function compare(scene: Scene, expected: Picture, actual: Picture): Comparison {
  if (expected.status === 'rejected') {
    return actual.status === 'rejected'
      ? { identical: true }
      : { mismatch: { message: 'the scene was rendered, but the API refuses it' } };
  }
  if (actual.status === 'rejected')
    return { mismatch: { message: `the scene is valid, but was rejected: ${actual.message}` } };

  const unequal = expected.planes
    .map((plane, at) => [plane, actual.planes[at]!] as const)
    .filter(([wanted, got]) => !bytesOf(wanted).equals(bytesOf(got)));
  const wrong = unequal.flatMap(([wanted, got]) => {
    const difference = comparePlanes(wanted, got);
    return difference ? [{ wanted, got, difference }] : [];
  });
  const [first] = wrong;
  if (first) {
    return {
      mismatch: {
        message: describeDifference(scene, first.wanted, first.got, first.difference),
        wrong: wrong.map(({ wanted, difference: { count, box } }) => ({ plane: wanted.name, count, box })),
      },
    };
  }
  const message = compareReadbacks(expected.readbacks, actual.readbacks);
  return message ? { mismatch: { message } } : { identical: unequal.length === 0 };
}

function bytesOf({ data }: Plane): Buffer {
  return Buffer.from(data.buffer, data.byteOffset, data.byteLength);
}
