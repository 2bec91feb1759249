/**
 * Plays Excel for Windows to office.js, as `window.external`. It is sent into the page as source text, so it uses
 * nothing from outside. `window.excelRequest` takes a batch to the stand-in; `window.excelEvent` brings events in.
 */
export function installExternal({ apiLevel, locale = "en-US", background = 0xffffff, hidden = false, platform }) {
  const safeArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const handlers = [];
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "aktuaria",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => locale,
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetHostFullVersion: () => "16.0.14326.20000",
    GetSupportedMatrix: () => JSON.stringify({ excelapi: apiLevel, sharedruntime: "1.1", customfunctions: "1.7" }),
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: window.excelBackground ?? background }),
    GetInitialDisplayMode: () => (hidden ? 1 : 2),
    GetSettings: () => ({ Read: () => undefined }),
  };
  const external = {
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$3`,
    GetContext() {
      // Of another platform only the name is played. The wire stays that of Windows.
      if (platform) window.OfficeExt.HostName.Host.prototype.getPlatform = () => platform;
      return context;
    },
    Execute(id, parameters, answer) {
      if (id !== 93) throw new Error(`The stand-in knows no method ${id}`);
      // Until it is asked to, office.js lets through calls above the host's level.
      window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      window.excelRequest(parameters[0][4], parameters[0][6]).then(({ status, body }) => {
        answer(safeArray([status, safeArray([200, safeArray([]), body])]));
      });
    },
    RegisterEvent(id, _target, handler, answer) {
      if (id === 33) handlers.push(handler);
      answer(safeArray([0]));
    },
    UnregisterEvent: (_id, _target, answer) => answer(safeArray([0])),
  };
  Object.defineProperty(window, "external", { value: external, writable: true });
  window.excelListening = () => handlers.length > 0;
  window.excelEvent = (entry) => handlers.forEach((handler) => handler(33, safeArray([safeArray(entry)])));
}
