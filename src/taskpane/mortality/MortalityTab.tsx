import type { ReactElement } from "react";
import { sheetAddress } from "../../studies/address";
import { ImportButton } from "../import/ImportButton";
import { labels as sharedLabels } from "../shared/labels";
import { Hint, Stack } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { Progress } from "../shared/Progress";
import { useSelection } from "../shared/useSelection";
import { BuiltInTables } from "./BuiltInTables";
import { labels } from "./labels";
import { SelectedTables } from "./SelectedTables";

export function MortalityTab(): ReactElement {
  const { selection, progress, problem } = useSelection();
  return (
    <Stack>
      <Hint text={labels.prompt} />
      <ImportButton />
      {progress !== undefined && <Progress label={sharedLabels.reading} share={progress} />}
      <Notice intent="error" text={problem} />
      {selection && !problem && <SelectedTables key={sheetAddress(selection.area)} selection={selection} />}
      <BuiltInTables open={!selection} />
    </Stack>
  );
}
