import { Message, Problem } from "../../../engine/message";
import type { ReadOptions } from "../../host";
import { paneMessages } from "../labels";
import type { JobInput, JobName, JobReply, JobResult } from "./protocol";

const idle: Worker[] = [];

/** Runs a job in a worker. Aborting ends the worker at once; a `Problem` comes back as a `Problem`. */
export function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  { signal, onProgress }: ReadOptions = {},
): Promise<JobResult<Name>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = idle.pop() ?? new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
    const abandon = (reason: unknown): void => {
      signal?.removeEventListener("abort", abort);
      worker.terminate();
      reject(reason);
    };
    const abort = (): void => abandon(signal?.reason);
    signal?.addEventListener("abort", abort);
    worker.onerror = (): void => abandon(new Problem(paneMessages.workerFailed()));
    worker.onmessage = ({ data }: MessageEvent<JobReply>): void => {
      if (signal?.aborted) return;
      if (data.kind === "progress") {
        onProgress?.(data.share);
        return;
      }
      signal?.removeEventListener("abort", abort);
      idle.push(worker);
      if (data.kind === "result") resolve(data.result as JobResult<Name>);
      else if (data.kind === "fault") reject(new Error(data.detail));
      else reject(new Problem(new Message(data.reason.code, undefined, () => data.reason)));
    };
    worker.postMessage({ name, input });
  });
}
