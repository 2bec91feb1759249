import { LocaleService, LocaleType, LogLevel, ThemeService, Univer } from "@univerjs/core";
import {
  UniverDocsPlugin,
  UniverDocsUIPlugin,
  UniverFormulaEnginePlugin,
  UniverRenderEnginePlugin,
  UniverSheetsFormulaPlugin,
  UniverSheetsFormulaUIPlugin,
  UniverSheetsNumfmtPlugin,
  UniverSheetsNumfmtUIPlugin,
  UniverSheetsPlugin,
  UniverSheetsUIPlugin,
  UniverUIPlugin,
} from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import indonesian from "@univerjs/preset-sheets-core/locales/id-ID";
import "@univerjs/preset-sheets-core/lib/index.css";
import { skip } from "rxjs";
import { language, theme } from "./settings";

const LOCALES = { en: LocaleType.EN_US, id: LocaleType.ID_ID };

/** Univer's grid, toolbar and formula bar, in the page's language and theme. Its network plugin is left out. */
export function univerIn(container: HTMLElement): Univer {
  const univer = new Univer({
    locale: LOCALES[language.value],
    locales: { [LOCALES.en]: english, [LOCALES.id]: indonesian },
    logLevel: LogLevel.WARN,
  });
  univer.registerPlugins([
    [UniverDocsPlugin],
    [UniverRenderEnginePlugin],
    [UniverUIPlugin, { container, ribbonType: "simple" }],
    [UniverDocsUIPlugin],
    [UniverFormulaEnginePlugin],
    [UniverSheetsPlugin],
    [UniverSheetsUIPlugin, { disableForceStringAlert: true, footer: { zoomSlider: innerWidth > 760 } }],
    [UniverSheetsNumfmtPlugin],
    [UniverSheetsNumfmtUIPlugin],
    [UniverSheetsFormulaPlugin],
    [UniverSheetsFormulaUIPlugin],
  ]);
  const injector = univer.__getInjector();
  const following = theme.subscribe((name) => injector.get(ThemeService).setDarkMode(name !== "light"));
  following.add(language.pipe(skip(1)).subscribe((tongue) => injector.get(LocaleService).setLocale(LOCALES[tongue])));
  univer.onDispose(() => following.unsubscribe());
  return univer;
}
