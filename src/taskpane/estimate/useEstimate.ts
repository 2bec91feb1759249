import { useMemo, useState } from "react";
import { FEWEST_OBSERVATIONS } from "../../cells/series/layout";
import type { Text } from "../../engine/message";
import type { FitMethod } from "../../functions/fitRates";
import { sheetAddress } from "../../studies/address";
import type { Selection } from "../shared/followSelection";
import { labels as sharedLabels } from "../shared/labels";
import { useEarlierSelection, useSelection } from "../shared/useSelection";
import type { JobResult } from "../shared/worker/protocol";
import { useJob } from "../shared/worker/useJob";
import type { EstimateRequest } from "./analyse";
import { labels } from "./labels";
import type { Corrections } from "./readRates";

type Analysis = JobResult<"estimate">;

/** `builtIn` marks rates that are being tried, and stand on no sheet. */
type Request = EstimateRequest & { readonly builtIn: boolean };

export interface Answer {
  readonly request: Request;
  readonly analysis: Analysis;
}

/** Rates that could be read, and both models' fits to them. */
export type FittedRates = Request &
  NonNullable<Analysis["reading"]["value"]> & { readonly fits: NonNullable<Analysis["fits"]> };

export interface EstimateState {
  /** How the latest selection was read. */
  readonly answer?: Answer;
  /** That selection's estimate, or an earlier one's while it holds no rates. */
  readonly estimate?: FittedRates;
  /** Present while `estimate` may be out of date. */
  readonly work?: { readonly label: Text; readonly share?: number };
  readonly problem?: Text;
  readonly corrections: Corrections;
  readonly correct: (corrections: Corrections) => void;
  readonly trying: boolean;
  /** Estimates these built-in rates in place of the selection, until that moves or undefined is given. */
  readonly tryRates: (rates: Selection | undefined) => void;
}

const UNCORRECTED: Corrections = {};

/** Names a selection without its height, so that corrections hold when rates are added at the foot. */
export const selectionKey = ({ area }: Selection): string => [area.row, area.column, area.columns, area.sheet].join();

/** The latest answer stays while the next is worked out, so that the tab does not jump under the user's hand. */
function useAnswer(
  selection: Selection | undefined,
  corrections: Corrections,
  method: FitMethod,
  builtIn = false,
): { answer?: Answer; running: boolean; progress?: number; problem?: Text } {
  const request = useMemo(
    () => selection && { selection, corrections, method, builtIn },
    [selection, corrections, method, builtIn],
  );
  const { result, running, progress, problem } = useJob("estimate", request);
  const [answer, setAnswer] = useState<Answer>();
  if (request && result && answer?.request !== request) setAnswer({ request, analysis: result });
  else if (answer && (!request || problem)) setAnswer(undefined);
  return { answer, running, progress, problem };
}

function estimateOf(answer: Answer | undefined): FittedRates | undefined {
  const { reading, fits } = answer?.analysis ?? {};
  return answer && reading?.value && fits && { ...answer.request, ...reading.value, fits };
}

export function useEstimate(method: FitMethod): EstimateState {
  const { selection: selected, progress: readShare, problem: readProblem } = useSelection(FEWEST_OBSERVATIONS);
  const [trial, setTrial] = useState<{ rates?: Selection; over?: Selection }>({});
  const trying = trial.rates !== undefined && trial.over === selected;
  const selection = trying ? trial.rates : selected;
  const [byPlace, setByPlace] = useState<Readonly<Record<string, Corrections>>>({});
  const correctionsOf = (of: Selection | undefined): Corrections => (of && byPlace[selectionKey(of)]) ?? UNCORRECTED;
  const current = useAnswer(selection, correctionsOf(selection), method, trying);
  const answered = current.answer?.request.selection;

  const [lastGood, setLastGood] = useState<Answer>();
  const failed = current.answer !== undefined && !current.answer.analysis.fits;
  if (current.answer?.request.builtIn === false && !failed && lastGood !== current.answer) setLastGood(current.answer);
  const good = lastGood?.request.selection;
  // An estimate outlives a move to other cells, but not an edit or a correction that spoils its own.
  const spoilt = failed && good && answered && sheetAddress(good.area) === sheetAddress(answered.area);
  if (spoilt) setLastGood(undefined);
  const earlierSelection = useEarlierSelection(failed ? good : undefined);
  const earlier = useAnswer(earlierSelection, lastGood?.request.corrections ?? UNCORRECTED, method);

  const shown = failed ? earlierSelection && (earlier.answer ?? lastGood) : current.answer;
  const estimate = useMemo(() => estimateOf(shown), [shown]);
  const job = [current, earlier].find(({ running }) => running);
  return {
    answer: current.answer,
    estimate,
    work:
      readShare === undefined
        ? job && { label: labels.estimating, share: job.progress }
        : { label: sharedLabels.reading, share: readShare },
    problem: readProblem ?? current.problem ?? earlier.problem,
    corrections: correctionsOf(answered),
    correct: (corrections) => answered && setByPlace({ ...byPlace, [selectionKey(answered)]: corrections }),
    trying,
    tryRates: (rates) => setTrial({ rates, over: selected }),
  };
}
