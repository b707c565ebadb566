import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker, workerData } from "node:worker_threads";

/** The source is a bundle's text, since a single executable has no files. The host's flags could change how it is read. */
export function startWorker(source: string, data: unknown, transferList: MessagePort[] = []): Worker {
  return new Worker(source, { eval: true, workerData: data, execArgv: [], transferList });
}

/** A worker that runs out of memory ends without a word to a thread that is blocked. */
const LONGEST_WAIT_MS = 600_000;

/** Blocks until a bundle that calls `answerOnce` has answered: the way for a synchronous caller to use an asynchronous library. */
export function askAndWait<Answer>(source: string, question: unknown): Answer | undefined {
  const { port1, port2 } = new MessageChannel();
  const isAnswered = new Int32Array(new SharedArrayBuffer(4));
  const worker = startWorker(source, { question, port: port2, isAnswered }, [port2]).on("error", () => {});
  Atomics.wait(isAnswered, 0, 0, LONGEST_WAIT_MS);
  const answer = receiveMessageOnPort(port1)?.message;
  worker.terminate();
  return answer;
}

/** A failure leaves the question without an answer. */
export function answerOnce<Question>(answer: (question: Question) => Promise<unknown>): void {
  const { question, port, isAnswered } = workerData;
  answer(question)
    .then((result) => port.postMessage(result))
    .finally(() => {
      Atomics.store(isAnswered, 0, 1);
      Atomics.notify(isAnswered, 0);
    });
}
