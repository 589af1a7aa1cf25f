// A stand-in for the server, which can go down, freeze, be slow or refuse.

export const limits = { sourceBytes: 256 * 1024, files: 32, stdinBytes: 1024 * 1024 };

/** What every program prints, so that output tells which program made it. */
export const echoOf = ({ files, stdin, args }) => `${JSON.stringify([files, stdin.trimEnd(), args])}\n`;

export class Server {
  snippets = new Map();
  connections = new Set();
  isUp = true;
  isFrozen = false;
  isStoreBlocked = false;
  /** Why connections are turned away, if they are. */
  refusal;
  latencyMs = 0;
  attempts = 0;
  runs = [];
  /** Answers the debugger. */
  debug = () => {
    throw new Error("This test has no run to replay.");
  };

  constructor(clock, assets) {
    this.clock = clock;
    this.assets = assets;
  }

  setUp(isUp) {
    this.isUp = isUp;
    for (const connection of isUp ? [] : this.connections) {
      connection.stop();
    }
  }

  async fetch(path, { method, body, signal }) {
    const isStuck = this.isFrozen || (this.isStoreBlocked && path.startsWith("api/snippets"));
    await new Promise((resolve, reject) => {
      signal.onabort = () => reject(signal.reason);
      if (!isStuck || !this.isUp) {
        this.clock.after(this.latencyMs, resolve);
      }
    });
    if (!this.isUp) {
      throw new TypeError("Failed to fetch");
    }

    const [status, reply] = this.#answer(path, method, body);
    return { ok: status < 300, status, headers: new Headers(), json: async () => JSON.parse(reply) };
  }

  #answer(path, method, body) {
    if (method === "POST") {
      const id = `id${this.snippets.size}`;
      this.snippets.set(id, body);
      return JSON.parse(body).args.length > 1024
        ? [413, JSON.stringify({ detail: "'args' has too many entries; the limit is 1024." })]
        : [201, JSON.stringify({ id })];
    }

    const name = path.split("/").at(-1);
    const found = path === "api/limits" ? JSON.stringify(limits) : (this.snippets.get(name) ?? this.assets.get(name));
    return found ? [200, found] : [404, JSON.stringify({ detail: "There is no snippet with this 'id'." })];
  }
}

/** A program that says "reads" waits for input, and one that says "loops" runs until it is stopped. */
export class Connection {
  state = "Disconnected";
  #server;
  #onClose;
  #pending = new Set();
  #run;

  constructor(server) {
    this.#server = server;
  }

  onclose(listener) {
    this.#onClose = listener;
  }

  async start() {
    const server = this.#server;
    if (!server.isUp) {
      throw new Error("The connection failed.");
    }

    this.state = "Connected";
    server.attempts++;
    server.connections.add(this);
    if (server.refusal) {
      server.clock.after(0, () => this.stop(new Error(`Server returned an error on close: HubException: ${server.refusal}`)));
    }
  }

  stop(error) {
    this.state = "Disconnected";
    this.#server.connections.delete(this);
    for (const reject of [...this.#pending, this.#run?.error]) {
      reject?.(new Error("The connection was closed."));
    }
    this.#onClose(error);
  }

  invoke(method, request) {
    const { revision, eof } = request;
    return new Promise((resolve, reject) => {
      this.#pending.add(reject);
      if (method === "Debug") {
        this.#server.clock.after(this.#server.latencyMs, () => resolve({ ...this.#server.debug(request), revision }));
        return;
      }
      this.#soon(() => {
        if (this.#run?.revision === revision && (method === "Stop" || eof)) {
          this.#end(method === "Stop" ? "stopped" : "ok");
        }
        resolve({ revision });
      });
    });
  }

  stream(_, request) {
    const { revision, program, interactive } = request;
    const says = (word) => program.files[0].text.includes(word);
    this.#server.runs.push(request);
    const subscribe = (subscriber) => {
      this.#run = { ...subscriber, revision, runMs: 10 * (1 + (request.skip?.length ?? 0)) };
      this.#soon(() => {
        subscriber.next({ revision, kind: "output", chunks: [{ stream: "stdout", text: echoOf(program) }] });
        if (says("reads") && interactive) {
          subscriber.next({ revision, kind: "waiting" });
        } else if (!says("loops") && this.#run?.revision === revision) {
          this.#end("ok");
        }
      });
    };
    return { subscribe };
  }

  #end(status) {
    this.#run.next({ revision: this.#run.revision, kind: "done", status, timings: { compileMs: 1, runMs: this.#run.runMs } });
    this.#run = undefined;
  }

  #soon(action) {
    this.#server.clock.after(1, () => {
      if (this.#server.isFrozen) {
        this.#server.clock.after(500, () => this.#soon(action));
      } else if (this.state === "Connected") {
        action();
      }
    });
  }
}
