import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { MODEL_NAMES, modelLabel } from "../../engine/interest/models";
import type { Words } from "../../engine/message";
import { WORDS } from "../../studies/words";
import { useLanguage, useSay } from "../shared/context";
import { DataTable } from "../shared/DataTable";
import { formatNumber, formatPercent, formatSignificant } from "../shared/format";
import { labels } from "./labels";
import type { FittedRates } from "./useEstimate";

type Fit = NonNullable<FittedRates["fits"]["CIR"]["value"]>;
type Format = (value: number) => string;

const UNDEFINED = "–";

const useStyles = makeStyles({
  value: { fontWeight: tokens.fontWeightSemibold },
  error: { whiteSpace: "nowrap", fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground3 },
});

/** The models side by side. */
export function FitTable({ estimate: { fits, method } }: { estimate: FittedRates }): ReactElement {
  const styles = useStyles();
  const language = useLanguage();
  const say = useSay();
  const digits =
    (count: number): Format =>
    (value) =>
      formatSignificant(value, language, count);
  const percent: Format = (value) => formatPercent(value, language, 3);
  const show = (value: number | undefined, format: Format): string =>
    value !== undefined && Number.isFinite(value) ? format(value) : UNDEFINED;
  const parameter = (fit: Fit, name: keyof Fit["errors"], format: Format, errorFormat: Format): ReactNode => (
    <>
      <div className={styles.value}>{show(fit.parameters[name], format)}</div>
      {fit.errors[name] !== undefined && <div className={styles.error}> ± {errorFormat(fit.errors[name])}</div>}
    </>
  );
  const row = (name: Words, cell: (fit: Fit) => ReactNode): ReactNode[] => [
    say(name),
    ...Object.values(fits).map(({ value }) => (value ? cell(value) : UNDEFINED)),
  ];
  const thesis = method === "thesis";
  const rows = [
    row("kappa", (fit) => parameter(fit, "kappa", digits(5), digits(3))),
    row("theta", (fit) => parameter(fit, "theta", percent, percent)),
    row(thesis ? labels.printedSigma : "sigma", (fit) => parameter(fit, "sigma", digits(5), digits(3))),
    ...(thesis ? [row(labels.rightSigma, (fit) => show(fit.olsSigma, digits(5)))] : []),
    row("r0", (fit) => percent(fit.parameters.r0)),
    row(labels.halfLife, (fit) => show(fit.halfLife, digits(3))),
    row(labels.feller, ({ feller }) => (feller === undefined ? UNDEFINED : say(feller ? labels.holds : labels.fails))),
    row("AIC", (fit) => show(fit.aic, (aic) => formatNumber(aic, language, 1))),
  ];
  return <DataTable label={labels.estimates} header={[WORDS.parameter, ...MODEL_NAMES.map(modelLabel)]} rows={rows} />;
}
