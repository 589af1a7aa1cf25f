// The connection to the hub. It never stops trying: `store.connection` says whether it is up.
import {
  HttpTransportType,
  type HubConnection,
  HubConnectionBuilder,
  HubConnectionState,
  type IStreamResult,
  LogLevel,
} from "@microsoft/signalr";
import { batch } from "@preact/signals";
import { pageUrl } from "../model/page";
import type { HelpResults } from "../model/protocol";
import { until } from "../model/until";
import { messageOf } from "../model/wording";
import { store } from "../store";
import { fetchLimits, foreseeRefusal, inPlainWords, toJson } from "./api";
import { backoff, pause, retryNow } from "./retry";

/** The first and the longest wait before connecting again. A server that has said no is left in peace for longer. */
const retryMs = { lost: [250, 4000], refused: [8000, 20_000] } as const;
/** A request that takes this long makes the page ask whether the server is there at all. */
const patienceMs = 1000;
/** How long the answer to that question may take before the page says that there is none. */
const stallMs = 1500;

let connection: HubConnection | undefined;
let lastRevision = 0;
let isProbing = false;
let stallTimer: number | undefined;

export function nextRevision(): number {
  return ++lastRevision;
}

export async function keepConnected(): Promise<never> {
  addEventListener("online", retryNow);
  addEventListener("offline", () => void dropIfOutOfReach());

  for (let failures = 0; ; failures++) {
    const ending = await serveConnection().catch((error: unknown) => ({ error, wasServed: false }));
    const refusal = /HubException: /.test(messageOf(ending.error)) ? reasonOf(ending.error) : undefined;
    connection = undefined;
    batch(() => {
      store.connection.value = "offline";
      store.refusal.value = refusal;
    });
    failures = ending.wasServed ? 0 : failures;
    const [first, longest] = refusal ? retryMs.refused : retryMs.lost;
    await pause(backoff(failures, first, longest));
  }
}

/** Connects, and returns when the connection has ended. */
async function serveConnection(): Promise<{ error: unknown; wasServed: boolean }> {
  store.limits.value = await fetchLimits();
  // A bare WebSocket needs no sticky sessions behind a load balancer. Negotiation is for networks that block it.
  const { opened, closed } = await open({ skipNegotiation: true, transport: HttpTransportType.WebSockets }).catch(() => open({}));
  // The server turns a connection away only after the handshake, so an answer is the first sign of being let in.
  const wasServed = await ping(opened);
  if (wasServed) {
    connection = opened;
    batch(() => {
      store.connection.value = "online";
      store.refusal.value = undefined;
    });
    retryNow();
  }
  return { error: await closed, wasServed };
}

async function open(options: { skipNegotiation?: boolean; transport?: HttpTransportType }) {
  const opened = new HubConnectionBuilder().withUrl(pageUrl("hub"), options).configureLogging(LogLevel.None).build();
  const closed = new Promise<unknown>((resolve) => opened.onclose(resolve));
  await opened.start();
  return { opened, closed };
}

/** Whether the connection still stands after a round trip. No run has revision 0, and the server never makes Stop wait. */
async function ping(target: HubConnection): Promise<boolean> {
  await target.invoke("Stop", { revision: 0 }).catch(() => undefined);
  return target.state === HubConnectionState.Connected;
}

/** Keeps an eye on the server while it owes an answer. Returns what to call when that comes. */
function watch(): () => void {
  const timer = setInterval(probe, patienceMs);
  return () => {
    clearInterval(timer);
    hear();
  };
}

/** Tells a server that is busy with a request from one that is frozen or out of reach. */
async function probe(): Promise<void> {
  if (connection && !isProbing) {
    isProbing = true;
    stallTimer = setTimeout(stall, stallMs);
    await ping(connection);
    isProbing = false;
    hear();
  }
}

function stall(): void {
  store.isStalled.value = true;
}

/** On a slow link a ping waits behind other replies, and each of those is a sign of life too. */
function hear(): void {
  store.isStalled.value = false;
  clearTimeout(stallTimer);
  stallTimer = isProbing ? setTimeout(stall, stallMs) : undefined;
}

/** A socket can outlive its network by half a minute. But a server on this very machine needs no network. */
async function dropIfOutOfReach(): Promise<void> {
  const doubted = connection;
  const isHeard = (target: HubConnection) => Promise.race([ping(target), new Promise((resolve) => setTimeout(resolve, stallMs))]);
  if (doubted && !(await fetchLimits().catch(() => isHeard(doubted)))) {
    await doubted.stop();
  }
}

function connected(): HubConnection {
  if (!connection) {
    throw new Error("There is no connection to the server.");
  }
  return connection;
}

const payload = (request: object, revision: number): unknown => JSON.parse(toJson({ ...request, revision }));

export async function invoke<Reply>(method: string, request: object, revision = nextRevision()): Promise<Reply> {
  const answer = connected().invoke<Reply & { revision: number }>(method, payload(request, revision));
  const reply = await answer.finally(watch());
  if (reply.revision !== revision) {
    throw new Error("The server answered another request.");
  }
  return reply;
}

/** Only the wait for the first item is watched: after that, silence may be the program's own. */
export function stream<Item>(method: string, request: object, revision: number): IStreamResult<Item> {
  const items = connected().stream<Item>(method, payload(request, revision));
  return {
    subscribe(subscriber) {
      const answered = watch();
      const heeding =
        <Argument>(then: (argument: Argument) => void) =>
        (argument: Argument) => {
          answered();
          then(argument);
        };
      const subscription = items.subscribe({
        next: heeding((item: Item) => subscriber.next(item)),
        error: heeding((error) => subscriber.error(error)),
        complete: heeding<void>(() => subscriber.complete()),
      });
      return { dispose: heeding<void>(() => subscription.dispose()) };
    },
  };
}

/** The sentence in a refusal, without what SignalR wraps around it. */
export function reasonOf(error: unknown): string {
  return inPlainWords(messageOf(error).replace(/^.*?HubException: /s, ""));
}

/** Language help at an offset. There is none if the server cannot say, or if the text changed while it was answering. */
export async function askHelp<Method extends keyof HelpResults>(method: Method, file: string, offset: number) {
  const { language, files } = store.program.peek();
  if (foreseeRefusal({ files, stdin: "" })) {
    return undefined;
  }

  // The editor may be ready before the first connection is, and does not ask twice.
  await until(() => store.connection.value !== "connecting");
  const request = { program: { language, files }, file, offset };
  const reply = await invoke<{ result?: HelpResults[Method] | null }>(method, request).catch(() => undefined);
  // The editor filters a completion list by what was typed meanwhile, so that one stays useful.
  const isUseful = method === "Complete" || files === store.files.peek();
  return (isUseful && reply?.result) || undefined;
}
