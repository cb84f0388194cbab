// The proof file: a request, its reply with the certificate, and the release that made them.
import release from "#release";
import type { Solution, SolveRequest } from "../../solver/types.js";

export const proofFile = (request: SolveRequest, reply: Solution): object => ({
  release,
  request,
  reply,
});
