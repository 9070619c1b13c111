import {
  Message,
  type NotificationMessage,
  type RequestMessage,
  type ResponseMessage,
} from "vscode-languageserver/node";
import { ANSWERED_METHOD, FOLLOWED_METHOD } from "./stand-in";
import type { Workload } from "./workload";

/** How long a request waits for the full answer while a large design is being indexed. */
const PATIENCE_MS = 20;
/** A design that takes this much work is large, however little text it has. The clock would count a busy machine. */
const LARGE_CPU_MS = 1500;

/** A message from the checker. It stays encoded, since it may hold hundreds of findings or suggestions. */
export interface Post {
  readonly json: string;
  /** For a response, the id of its request. */
  readonly answers: ResponseMessage["id"] | undefined;
}

export function postOf(message: Message): Post {
  return { json: JSON.stringify(message), answers: Message.isResponse(message) ? message.id : undefined };
}

export interface Parties {
  readonly toEditor: (json: string) => void;
  readonly toChecker: (message: Message) => void;
  readonly toStandIn: (message: Message) => void;
}

interface Waiting {
  readonly request: RequestMessage;
  readonly timer: NodeJS.Timeout;
}

/** Passes messages between the editor and the checker, and has the stand-in answer what cannot wait for the checker. */
export class Reception {
  private readonly waiting = new Map<ResponseMessage["id"], Waiting>();
  /** The stand-in was asked these, so the checker's answer is dropped. */
  private readonly overtaken = new Set<ResponseMessage["id"]>();
  private readonly askedOfStandIn = new Map<ResponseMessage["id"], string>();

  constructor(
    private readonly parties: Parties,
    private readonly workload: Workload,
  ) {}

  fromEditor(message: Message): void {
    this.parties.toChecker(message);
    if (Message.isRequest(message) && ANSWERED_METHOD.test(message.method)) this.watch(message);
    else if ("method" in message && FOLLOWED_METHOD.test(String(message.method))) {
      // A request is about the text as it was when the request was sent.
      for (const id of this.waiting.keys()) if (this.isSlow) this.overtake(id);
      for (const id of this.waiting.keys()) this.stopWatching(id);
      this.parties.toStandIn(message);
    }
  }

  fromChecker({ json, answers }: Post): void {
    if (answers !== undefined) {
      this.stopWatching(answers);
      if (this.overtaken.delete(answers)) return;
    }
    this.parties.toEditor(json);
  }

  fromStandIn(message: Message): void {
    if (!Message.isResponse(message)) return this.parties.toEditor(JSON.stringify(message));
    const method = this.askedOfStandIn.get(message.id);
    if (!this.askedOfStandIn.delete(message.id)) return;
    // The editor then asks again at the next key, when the design's names may be known.
    const list = { items: [], ...(message.result as object | null), isIncomplete: true };
    const answer = method === "textDocument/completion" && !message.error ? { ...message, result: list } : message;
    this.parties.toEditor(JSON.stringify(answer));
  }

  private get isSlow(): boolean {
    return this.workload.isIndexing && this.workload.isLarge;
  }

  private watch(request: RequestMessage): void {
    const before = process.cpuUsage();
    const timer = setInterval(() => {
      if (process.cpuUsage(before).user / 1000 > LARGE_CPU_MS) this.workload.markLarge();
      if (this.isSlow) this.overtake(request.id);
    }, PATIENCE_MS);
    this.waiting.set(request.id, { request, timer });
  }

  private overtake(id: ResponseMessage["id"]): void {
    const request = this.waiting.get(id)?.request;
    if (!request) return;
    this.stopWatching(id);
    this.overtaken.add(id);
    this.askedOfStandIn.set(id, request.method);
    this.parties.toStandIn(request);
    const cancellation: NotificationMessage = { jsonrpc: request.jsonrpc, method: "$/cancelRequest", params: { id } };
    this.parties.toChecker(cancellation);
  }

  private stopWatching(id: ResponseMessage["id"]): void {
    clearInterval(this.waiting.get(id)?.timer);
    this.waiting.delete(id);
  }
}
