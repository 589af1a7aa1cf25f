// Waiting between attempts. Whatever suggests that the server is back ends every wait at once.

const firstRetryMs = 1000;
const longestRetryMs = 10_000;

/** A failure that may not happen next time: the server is away or busy. */
export class PassingFailure extends Error {
  readonly retryAfterMs: number;

  constructor(message: string, retryAfterMs = 0) {
    super(message);
    this.retryAfterMs = retryAfterMs;
  }
}

const sleepers = new Set<() => void>();

export function retryNow(): void {
  for (const wake of sleepers) {
    wake();
  }
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const wake = () => {
      sleepers.delete(wake);
      resolve();
    };
    sleepers.add(wake);
    setTimeout(wake, milliseconds);
  });
}

/** Doubles with each failure. Chance keeps a class that lost the server together from coming back together. */
export function backoff(failures: number, firstMs: number, longestMs: number): number {
  return Math.min(firstMs * 2 ** failures, longestMs) * (0.5 + Math.random() / 2);
}

/** Reports each failure, and tries again after a passing one. Undefined after any other, and once the result is not wanted. */
export async function keepTrying<T>(
  attempt: () => Promise<T>,
  onFailure: (error: unknown, isFirst: boolean) => void,
  wanted: AbortSignal,
): Promise<T | undefined> {
  for (let failures = 0; !wanted.aborted; failures++) {
    try {
      const result = await attempt();
      return wanted.aborted ? undefined : result;
    } catch (error) {
      if (!wanted.aborted) {
        onFailure(error, failures === 0);
      }
      if (!(error instanceof PassingFailure)) {
        break;
      }
      await pause(Math.max(error.retryAfterMs, backoff(failures, firstRetryMs, longestRetryMs)));
    }
  }
  return undefined;
}
