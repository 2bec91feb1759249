import { Problem } from "../../../engine/message";
import { JOBS } from "./jobs";
import { type JobReply, type JobRequest, worded } from "./protocol";

type Job = (input: unknown, report: (share: number) => void) => unknown;

const reply = (message: JobReply): void => self.postMessage(message);

self.onmessage = async ({ data: { name, input } }: MessageEvent<JobRequest>): Promise<void> => {
  let reported = 0;
  const report = (share: number): void => {
    if (share - reported < 0.01) return;
    reported = share;
    reply({ kind: "progress", share });
  };
  try {
    reply({ kind: "result", result: worded(await (JOBS[name] as Job)(input, report)) });
  } catch (error) {
    if (error instanceof Problem) reply({ kind: "problem", reason: worded(error.reason) });
    else reply({ kind: "fault", detail: String(error) });
  }
};
