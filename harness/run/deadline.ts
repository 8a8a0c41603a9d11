export const TIMED_OUT = 'no answer within';

export function isTimeout({ status, message }: { status: string; message?: string }): boolean {
  return status === 'error' && message !== undefined && message.includes(TIMED_OUT);
}

/** Makes a call, and stops waiting for it at the time limit or when `signal` fires. */
export function withDeadline<Value>(
  seconds: number,
  signal: AbortSignal | undefined,
  call: () => Value | Promise<Value>,
): Value | Promise<Value> {
  signal?.throwIfAborted();
  const value = call();
  if (!(value instanceof Promise)) return value;
  return new Promise((resolve, reject) => {
    const onAbort = (): void => giveUp('interrupted');
    const timer = setTimeout(() => giveUp(`${TIMED_OUT} ${seconds} s`), seconds * 1000);
    const disarm = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
    };
    const giveUp = (reason: string): void => {
      disarm();
      reject(new Error(reason));
    };
    signal?.addEventListener('abort', onAbort);
    value.finally(disarm).then(resolve, reject);
  });
}
