import source from "#full-size-source";
import { type Job, type JobReport, type Made, runJob } from "./job.js";

/**
 * Runs a job in a new worker, which is terminated afterward to free its memory. If the worker
 * cannot start, the job runs on this thread.
 */
export function runInWorker(
  job: Job,
  onStage: (stage: string) => void,
  signal: AbortSignal,
): Promise<Made> {
  const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  let worker: Worker | undefined;
  return new Promise<Made>((resolve, reject) => {
    const runHere = (): void => void runJob(job, onStage).then(resolve, reject);
    signal.addEventListener("abort", () => reject(signal.reason));
    signal.throwIfAborted();
    try {
      worker = new Worker(address);
    } catch {
      runHere();
      return;
    }
    worker.onerror = runHere;
    worker.onmessage = ({ data }: MessageEvent<JobReport>) => {
      if ("stage" in data) onStage(data.stage);
      else if ("made" in data) resolve(data.made);
      else reject(new Error(data.error));
    };
    worker.postMessage(job);
  }).finally(() => {
    worker?.terminate();
    URL.revokeObjectURL(address);
  });
}
