import { messageOf } from "../../../solver/request.js";
import { type Job, type JobReport, runJob } from "./job.js";

const port = self as unknown as {
  postMessage(report: JobReport, transfer?: Transferable[]): void;
  onmessage: (event: { data: Job }) => void;
};

port.onmessage = ({ data }) =>
  runJob(data, (stage) => port.postMessage({ stage })).then(
    (made) => port.postMessage({ made }, [made.refined.colors.buffer]),
    (error) => port.postMessage({ error: messageOf(error) }),
  );
