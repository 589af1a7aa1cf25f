// The connection to the hub. It never stops trying: `store.connection` says whether it is up.
import { HttpTransportType, type HubConnection, HubConnectionBuilder, type IStreamResult, LogLevel } from "@microsoft/signalr";
import { pageUrl } from "../model/page";
import type { HelpResults } from "../model/protocol";
import { messageOf } from "../model/wording";
import { store } from "../store";
import { describeExcess, fetchLimits, toJson } from "./api";

const firstRetryMs = 250;
const longestRetryMs = 4000;

let connection: HubConnection | undefined;
let lastRevision = 0;

export function nextRevision(): number {
  return ++lastRevision;
}

export async function keepConnected(): Promise<never> {
  // A socket can outlive its network by half a minute. If the server is still in reach, this only costs a reconnect.
  addEventListener("offline", () => void connection?.stop());

  for (let failures = 0; ; failures++) {
    try {
      await serveConnection();
      failures = 0;
    } catch {
      store.connection.value = "offline";
    }
    await pause(Math.min(firstRetryMs * 2 ** failures, longestRetryMs) * (0.5 + Math.random() / 2));
  }
}

/** Connects, and returns when the connection has ended. */
async function serveConnection(): Promise<void> {
  store.limits.value = await fetchLimits();
  // A bare WebSocket needs no sticky sessions behind a load balancer. Negotiation is for networks that block it.
  const opened = await open({ skipNegotiation: true, transport: HttpTransportType.WebSockets }).catch(() => open({}));
  connection = opened;
  store.connection.value = "online";
  await new Promise((resolve) => opened.onclose(resolve));
  connection = undefined;
  store.connection.value = "offline";
}

async function open(options: { skipNegotiation?: boolean; transport?: HttpTransportType }): Promise<HubConnection> {
  const candidate = new HubConnectionBuilder().withUrl(pageUrl("hub"), options).configureLogging(LogLevel.None).build();
  await candidate.start();
  return candidate;
}

/** Waits, but no longer than until the browser finds a network. */
function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const finish = () => {
      removeEventListener("online", finish);
      resolve();
    };
    addEventListener("online", finish);
    setTimeout(finish, milliseconds);
  });
}

function connected(): HubConnection {
  if (!connection) {
    throw new Error("There is no connection to the server.");
  }
  return connection;
}

const payload = (request: object, revision: number): unknown => JSON.parse(toJson({ ...request, revision }));

export async function invoke<Reply>(method: string, request: object, revision = nextRevision()): Promise<Reply> {
  const reply = await connected().invoke<Reply & { revision: number }>(method, payload(request, revision));
  if (reply.revision !== revision) {
    throw new Error("The server answered another request.");
  }
  return reply;
}

export function stream<Item>(method: string, request: object, revision: number): IStreamResult<Item> {
  return connected().stream(method, payload(request, revision));
}

/** The sentence in a refusal, without what SignalR wraps around it. */
export function reasonOf(error: unknown): string {
  return messageOf(error).replace(/^.*?HubException: /s, "");
}

/** Language help at an offset. There is none if the server cannot say, or if the text changed while it was answering. */
export async function askHelp<Method extends keyof HelpResults>(method: Method, file: string, offset: number) {
  const { language, files } = store.program.peek();
  if (describeExcess({ files, stdin: "" }, store.limits.peek())) {
    return undefined;
  }

  const request = { program: { language, files }, file, offset };
  const reply = await invoke<{ result?: HelpResults[Method] | null }>(method, request).catch(() => undefined);
  // The editor filters a completion list by what was typed meanwhile, so that one stays useful.
  const isUseful = method === "Complete" || files === store.files.peek();
  return (isUseful && reply?.result) || undefined;
}
