import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowDownload16Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useRef, useState } from "react";
import type { Text } from "../../../engine/message";
import { usePane, useSay } from "../context";
import { explain } from "../explain";
import { Notice } from "../Notice";
import { chartMessages, labels } from "./labels";
import { colorOf, opacityOf, PALETTES, SWATCH_SIZES } from "./palette";
import type { ChartSpec } from "./spec";

const useStyles = makeStyles({
  figure: { margin: 0, minWidth: 0 },
  caption: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px" },
  title: { fontSize: "13px", lineHeight: "18px", fontWeight: tokens.fontWeightSemibold },
  legend: {
    display: "flex",
    flexWrap: "wrap",
    gap: "0 12px",
    margin: 0,
    padding: 0,
    listStyleType: "none",
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground2,
  },
  entry: { display: "flex", alignItems: "center", gap: "4px" },
  swatch: { flexShrink: 0, forcedColorAdjust: "none" },
});

/** A chart as wide as the pane. The plotting library loads when the first one is shown. */
export function Chart({ spec, height = 200 }: { spec: ChartSpec; height?: number }): ReactElement {
  const styles = useStyles();
  const say = useSay();
  const { language, theme, workbook, saveFile } = usePane();
  const palette = PALETTES[theme];
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [problem, setProblem] = useState<Text>();
  const [placed, setPlaced] = useState<Text>();
  const fail = (error: unknown): void => setProblem(explain(error));

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    if (holder.current) observer.observe(holder.current);
    return (): void => observer.disconnect();
  }, []);

  useEffect(() => {
    let wanted = true;
    if (width > 0) {
      import("./draw")
        .then(({ draw }) => {
          if (!wanted) return;
          const svg = draw(spec, { width, height, fontSize: 11, language, palette });
          svg.setAttribute("aria-hidden", "true");
          holder.current?.replaceChildren(svg);
          setProblem(undefined);
        })
        .catch(fail);
    }
    return (): void => {
      wanted = false;
    };
  }, [spec, width, height, language, palette]);

  async function save(): Promise<void> {
    const image = await (await import("./image")).chartImage(spec, language);
    setProblem(undefined);
    if (saveFile) return saveFile(image);
    const sheet = await workbook.addPicture?.(say(spec.title), image);
    if (sheet !== undefined) setPlaced(chartMessages.placed({ sheet }));
  }

  return (
    <figure className={styles.figure}>
      <figcaption className={styles.caption}>
        <span className={styles.title}>{say(spec.title)}</span>
        <Button
          size="small"
          appearance="subtle"
          icon={<ArrowDownload16Regular />}
          title={say(labels.saveImage)}
          aria-label={`${say(labels.saveImage)}: ${say(spec.title)}`}
          onClick={() => void save().catch(fail)}
        />
      </figcaption>
      <div ref={holder} role="img" aria-label={say(spec.description ?? spec.title)} style={{ height }} />
      <ul className={styles.legend}>
        {spec.layers.map(
          (layer, index) =>
            layer.name && (
              <li key={index} className={styles.entry}>
                <span
                  className={styles.swatch}
                  style={{
                    ...SWATCH_SIZES[layer.kind],
                    background: colorOf(layer, index, palette),
                    opacity: opacityOf(layer),
                  }}
                />
                {say(layer.name)}
              </li>
            ),
        )}
      </ul>
      <Notice intent="success" text={placed} />
      <Notice intent="error" text={problem} />
    </figure>
  );
}
