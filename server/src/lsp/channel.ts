import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type Connection,
  createConnection,
  type DataCallback,
  type Disposable,
  LSPErrorCodes,
  Message,
  type ResponseMessage,
} from "vscode-languageserver/node";

/** A server's connection within this process: `send` takes what it says, and `receive` gives it a message. */
export function openChannel(send: (message: Message) => void): { connection: Connection; receive: DataCallback } {
  const reader = new Reader();
  const connection = createConnection(reader, new Writer(send), { connectionStrategy: { cancelUndispatched } });
  return { connection, receive: (message) => reader.callback?.(message) };
}

/** A request that is cancelled while it waits its turn is never started. */
function cancelUndispatched(message: Message): ResponseMessage | undefined {
  if (!Message.isRequest(message)) return undefined;
  const error = { code: LSPErrorCodes.RequestCancelled, message: "The request was cancelled." };
  return { jsonrpc: message.jsonrpc, id: message.id, error };
}

class Reader extends AbstractMessageReader {
  callback: DataCallback | undefined;

  listen(callback: DataCallback): Disposable {
    this.callback = callback;
    return { dispose: () => (this.callback = undefined) };
  }
}

class Writer extends AbstractMessageWriter {
  constructor(private readonly send: (message: Message) => void) {
    super();
  }

  async write(message: Message): Promise<void> {
    this.send(message);
  }

  end(): void {}
}
