import { Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Language, LANGUAGES, type Text } from "../engine/message";
import { usePane, useSay } from "./shared/context";
import { labels } from "./shared/labels";

const OWN_NAMES: Text = { en: "English", id: "Bahasa Indonesia" };

export function LanguageSwitch({ onChange }: { onChange: (language: Language) => void }): ReactElement {
  const say = useSay();
  return (
    <Select
      size="small"
      appearance="filled-darker"
      aria-label={say(labels.language)}
      value={usePane().language}
      onChange={(_, { value }) => onChange(value as Language)}
    >
      {LANGUAGES.map((language) => (
        <option key={language} value={language} lang={language}>
          {OWN_NAMES[language]}
        </option>
      ))}
    </Select>
  );
}
