import { Fragment, type ReactElement, type ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { POLICY_KEYS } from "../../../cells/policy/keys";
import { type Language, LANGUAGES } from "../../../engine/message";
import type { Declaration } from "../../../functions/declaration";
import { toIndonesianNotation } from "../../../functions/formulaText";
import { GROUP_TITLES } from "../../../taskpane/functions/labels";
import { HELP_WORDS } from "./helpWords";
import { localName } from "./localName";

const POLICY = "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'";

function definition(term: string, meaning: ReactNode): ReactElement {
  return (
    <Fragment key={term}>
      <dt>{term}</dt>
      <dd>{meaning}</dd>
    </Fragment>
  );
}

function entry({ name, summary, parameters, example }: Declaration, language: Language): ReactElement {
  const names = parameters.map((parameter) => (parameter.fallback ? `[${parameter.name}]` : parameter.name));
  const written = (formula: string): string => (language === "id" ? toIndonesianNotation(formula) : formula);
  const policyLink = <a href="#policy">{HELP_WORDS.policy[language]}</a>;
  return (
    <article key={name} id={name}>
      <h3>{name}</h3>
      <p>{summary[language]}</p>
      <pre>{written(`${name}(${names.join(", ")})`)}</pre>
      <dl>
        {parameters.map((parameter, index) =>
          definition(
            names[index],
            <>
              {parameter.help[language]} {parameter.name === "policy" && policyLink}
            </>,
          ),
        )}
      </dl>
      <p>
        <b>{HELP_WORDS.example[language]}.</b> {example.reading[language]}
      </p>
      <pre>{written(example.formula)}</pre>
    </article>
  );
}

function policyKeys(language: Language): ReactElement {
  const note = (label: "words" | "fallback", text: string): ReactNode =>
    text && (
      <>
        {" "}
        {HELP_WORDS[label][language]}: <code>{text}</code>.
      </>
    );
  return (
    <section id="policy">
      <h2>{HELP_WORDS.policy[language]}</h2>
      <p>{HELP_WORDS.policyForm[language]}</p>
      <dl>
        {POLICY_KEYS.map(({ name, help, words, fallback }) =>
          definition(
            name,
            <>
              {help[language]}
              {note("words", words.join(", "))}
              {note("fallback", fallback)}
            </>,
          ),
        )}
      </dl>
    </section>
  );
}

function introduction(language: Language): ReactElement {
  return (
    <header>
      <h1>{HELP_WORDS.title[language]}</h1>
      <p className="links">
        {LANGUAGES.filter((other) => other !== language).map((other) => (
          <a key={other} href={localName("help.html", other)} lang={other}>
            {HELP_WORDS.languageName[other]}
          </a>
        ))}
        <a href="./">{HELP_WORDS.sheet[language]}</a>
        <a href="#policy">{HELP_WORDS.policy[language]}</a>
        <a href="licenses/pages.txt">{HELP_WORDS.licences[language]}</a>
      </p>
      <p>
        {HELP_WORDS.introduction[language]} {HELP_WORDS.notation[language]}
      </p>
    </header>
  );
}

/** The help as one page with no script, where each function's name is an anchor. */
export function helpPage(declarations: readonly Declaration[], language: Language): string {
  const groups = Object.entries(GROUP_TITLES)
    .map(([group, title]) => ({ title: title[language], members: declarations.filter((d) => d.group === group) }))
    .filter(({ members }) => members.length > 0);
  const page = (
    <html lang={language}>
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{HELP_WORDS.title[language]}</title>
        <link rel="icon" href="assets/icon-32.png" />
        <link rel="stylesheet" href="assets/help.css" />
      </head>
      <body>
        {introduction(language)}
        <nav>
          {groups.map(({ title, members }) => (
            <p key={title} className="links">
              <b>{title}</b>
              {members.map(({ name }) => (
                <a key={name} href={`#${name}`}>
                  {name}
                </a>
              ))}
            </p>
          ))}
        </nav>
        <main>
          {groups.map(({ title, members }) => (
            <section key={title}>
              <h2>{title}</h2>
              {members.map((declaration) => entry(declaration, language))}
            </section>
          ))}
          {policyKeys(language)}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>${renderToStaticMarkup(page)}`;
}
