import { useEffect, useRef, useState } from "react";
import type { Text } from "../../../engine/message";
import { explain } from "../explain";
import type { JobInput, JobName, JobResult } from "./protocol";
import { runJob } from "./runJob";

export interface JobState<Name extends JobName> {
  readonly running: boolean;
  /** The share done, once the job has reported one. */
  readonly progress?: number;
  /** `result` and `problem` belong to the present input, never to an earlier one. */
  readonly result?: JobResult<Name>;
  readonly problem?: Text;
  readonly cancel: () => void;
}

/** Runs the job for each new `input` object, and drops the run before it. Undefined runs nothing. */
export function useJob<Name extends JobName>(name: Name, input: JobInput<Name> | undefined): JobState<Name> {
  type Status = Omit<JobState<Name>, "cancel">;
  const [latest, setLatest] = useState<{ input: unknown; status: Status }>();
  const run = useRef<AbortController>(undefined);
  useEffect(() => {
    if (input === undefined) return undefined;
    const controller = (run.current = new AbortController());
    const { signal } = controller;
    const update = (status: Status): void => {
      if (!signal.aborted) setLatest({ input, status });
    };
    runJob(name, input, { signal, onProgress: (progress) => update({ running: true, progress }) }).then(
      (result) => update({ running: false, result }),
      (error: unknown) => update({ running: false, problem: explain(error) }),
    );
    return (): void => controller.abort();
  }, [name, input]);
  const cancel = (): void => {
    run.current?.abort();
    setLatest({ input, status: { running: false } });
  };
  const status = latest && latest.input === input ? latest.status : { running: input !== undefined };
  return { ...status, cancel };
}
