// The dialog that says how the answer was found, and lets the user choose another algorithm.

import { chooseAlgorithm } from "../../app/actions.js";
import { solveRequest } from "../../scene/request.js";
import { ALGORITHM_NAMES } from "../../solver/algorithm-names.js";
import { unwrap } from "../../solver/request.js";
import type { AlgorithmName } from "../../solver/types.js";
import { describeTime } from "../../wording/summary.js";
import { Choice, Problem } from "../widgets/controls.js";
import { useApp, useInstance, useWork } from "../widgets/hooks.js";
import { useShell } from "../widgets/shell.js";

export function Method() {
  const [app, { closeDialog }] = [useApp(), useShell()];
  const { scene, solving } = app;
  const { best } = solving.outcome;
  const instance = useInstance();
  const plan = useWork(
    async ({ client, signal }) => {
      const { algorithm: _, ...request } = solveRequest(instance);
      return unwrap(await client.plan(request, { signal }));
    },
    [instance],
  );
  function entry(name: AlgorithmName) {
    const fit = plan.result?.algorithms.find((each) => each.name === name);
    const choose = (): void => {
      chooseAlgorithm(app, name);
      closeDialog();
    };
    const told = fit?.applies
      ? `${fit.exact ? "Exact" : "Approximate"}: ${fit.reason}.`
      : fit && `Does not apply. ${fit.reason}`;
    return (
      <Choice
        key={name}
        heading={name}
        aria-pressed={name === scene.algorithm}
        disabled={fit?.applies === false}
        onClick={choose}
      >
        {name === "auto"
          ? "Picks the exact algorithm with the least estimated cost."
          : (told ?? (plan.isWorking && "Checking…"))}
      </Choice>
    );
  }
  return (
    <>
      {best && (
        <p>
          Solved by <strong>{best.algorithm}</strong> in {describeTime(best.stats.timeMs)}.{" "}
          {best.reason}
        </p>
      )}
      {plan.error && <Problem>{plan.error}</Problem>}
      <h3>Choose an algorithm</h3>
      <div class="choices">{ALGORITHM_NAMES.map(entry)}</div>
    </>
  );
}
