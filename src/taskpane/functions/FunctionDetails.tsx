import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Declaration } from "../../functions/declaration";
import { toIndonesianNotation, withNamespace } from "../../functions/formulaText";
import { InsertButton } from "../shared/ActionButton";
import { usePane, useSay } from "../shared/context";
import { formatNumber } from "../shared/format";
import { Code, Hint, Stack } from "../shared/layout";
import { evaluateExample } from "./evaluateExample";
import { labels, messages } from "./labels";

const useStyles = makeStyles({
  list: { margin: 0, fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
  name: { fontWeight: tokens.fontWeightSemibold },
  optional: { fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground3 },
  help: { margin: "0 0 6px", color: tokens.colorNeutralForeground2 },
});

export function FunctionDetails({ declaration }: { declaration: Declaration }): ReactElement {
  const styles = useStyles();
  const say = useSay();
  const { workbook, language } = usePane();
  const { name, parameters, example } = declaration;
  const result = useMemo(() => evaluateExample(example.formula, language), [example, language]);
  const size = { rows: result.length, columns: result[0].length };
  const [[first]] = result;
  const value = typeof first === "number" ? formatNumber(first, language, first > 1e3 ? 2 : undefined) : String(first);
  const outcome = size.rows * size.columns > 1 ? messages.spills(size) : messages.result({ value });
  const signature = parameters.map((parameter) => (parameter.fallback ? `[${parameter.name}]` : parameter.name));
  const formula = withNamespace(example.formula, workbook.namespace);
  return (
    <Stack>
      <Code>{`${workbook.namespace}${name}(${signature.join(", ")})`}</Code>
      <dl className={styles.list}>
        {parameters.map((parameter) => (
          <div key={parameter.name}>
            <dt className={styles.name}>
              {parameter.name}
              {parameter.fallback && <span className={styles.optional}> ({say(labels.optional)})</span>}
            </dt>
            <dd className={styles.help}>{say(parameter.help)}</dd>
          </div>
        ))}
      </dl>
      <Hint text={`${say(labels.example)}: ${say(example.reading)} ${say(outcome)}`} />
      <Code>{formula}</Code>
      {language === "id" && (
        <>
          <Hint text={labels.indonesianNotation} />
          <Code>{toIndonesianNotation(formula)}</Code>
        </>
      )}
      <InsertButton
        label={labels.insertExample}
        insertion={() => ({
          ...size,
          plan: ({ row, column }) => ({
            blocks: [{ row, column, cells: [[{ formula: example.formula }]] }],
            styles: [],
          }),
        })}
      />
    </Stack>
  );
}
