import { Book, refusal } from "./book";
import { workbook } from "./objectModel";

/** What Excel on the web carries in one request or response. */
const PAYLOAD_LIMIT = 5_000_000;
const STATUS = { ok: 0, requestTooLarge: 5103, responseTooLarge: 5104 };
const PATH = { global: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6, nullObject: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };
const EVENTS = { DataChanged: 10, Activated: 11, SelectionChanged: 14, Calculated: 16 };
const WRITE_FLAG = 1;
const WORKBOOK_ID = "Workbook";

function member(object, name) {
  if (object === null) throw refusal("InvalidOperation", `${name} of a null object`);
  if (!(name in object)) throw refusal("ApiNotFound", `The stand-in has no ${name}`);
  return object[name];
}

function query(object, selected) {
  if (object.items) {
    const properties = selected.map((name) => name.replace("items/", ""));
    return { _Items: object.items().map((item) => query(item, properties)) };
  }
  const names = selected.map((name) => name[0].toUpperCase() + name.slice(1));
  return Object.fromEntries(names.map((name) => [name, member(object, name)]));
}

/** Excel's end of the wire: it carries out office.js's batches on a `Book`, and sends calls and events back. */
export class StandIn {
  book = new Book();
  /** Gives the code with which to refuse an action or a method of that name, if any. */
  refuse: (name: string) => string | undefined = () => undefined;
  requests = 0;
  /** How many requests were marked as writes, each of which clears undo in an older Excel. */
  writes = 0;
  /** Set by the page's runner. */
  deliver: (entry: unknown[]) => unknown;
  private awaited = new Map();
  private objects = new Map();
  private services = {
    "Microsoft.ExcelServices.CustomFunctions": {
      _SetOsfControlContainerReadyForCustomFunctions: () => undefined,
      SetInvocationArrayResults: (results) => results.forEach(([id, ...result]) => this.awaited.get(id)(result)),
    },
    "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady: () => undefined },
    "Microsoft.AppRuntime.AppRuntimeService": {},
  };

  /** Calls a worksheet function as a cell would. Gives its rows, or `{ error, message }`. */
  async call(name, args) {
    const id = this.awaited.size + 1;
    const answered = new Promise((resolve) => this.awaited.set(id, resolve));
    await this.deliver([1, 1000, "", JSON.stringify([id, name, args, "Sheet1!A1", 0]), ""]);
    const [succeeded, value, error] = await answered;
    return succeeded ? value : { error, message: value };
  }

  /** Raises an event, if the add-in has asked for its kind. */
  async raise(kind) {
    if (!this.book.subscriptions.has(kind)) return;
    const details = { address: "A1", worksheetId: "1", changeType: "RangeEdited", source: "Local" };
    await this.deliver([65_536, EVENTS[kind], WORKBOOK_ID, JSON.stringify(details), ""]);
  }

  select(area, sheet = this.book.sheets[0]) {
    this.book.selected = { sheet, area };
    return this.raise("SelectionChanged");
  }

  showPane(shown) {
    return this.deliver([65_536, 65_539, "", JSON.stringify({ visibility: shown ? "Visible" : "Hidden" }), ""]);
  }

  async answer(request: string, flags: number) {
    this.requests++;
    if (flags & WRITE_FLAG) this.writes++;
    if (Buffer.byteLength(request) > PAYLOAD_LIMIT) return { status: STATUS.requestTooLarge };
    const body = JSON.stringify(this.perform(JSON.parse(request)));
    return Buffer.byteLength(body) > PAYLOAD_LIMIT ? { status: STATUS.responseTooLarge } : { status: STATUS.ok, body };
  }

  /** Like Excel, keeps what the actions before a failing one did. */
  private perform({ Actions, ObjectPaths }) {
    const found = new Map();
    const resolve = (id) => {
      if (!found.has(id)) found.set(id, follow(ObjectPaths[id]));
      return found.get(id);
    };
    const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds: ids = [] } = {}) =>
      Arguments.map((value, index) => (ids[index] ? resolve(ids[index]) : value));
    const invoke = (object, name, info) => {
      if (this.refuse(name)) throw refusal(this.refuse(name));
      return member(object, name).apply(object, argumentsOf(info));
    };
    const follow = ({ ObjectPathType: type, Name, ParentObjectPathId: parent, ArgumentInfo }) => {
      if (type === PATH.global) return workbook(this.book);
      if (type === PATH.nullObject) return null;
      if (type === PATH.newObject) return member(this.services, Name);
      if (type === PATH.reference) return this.objects.get(Name);
      if (type === PATH.property) return member(resolve(parent), Name);
      if (type === PATH.indexer && this.objects.has(ArgumentInfo.Arguments[0]))
        return this.objects.get(ArgumentInfo.Arguments[0]);
      return invoke(resolve(parent), type === PATH.indexer ? "GetItem" : Name, ArgumentInfo);
    };
    const act = ({ ActionType: type, Name, ObjectPathId, ArgumentInfo, QueryInfo }) => {
      if (type === ACTION.trace || Name === "_RemoveReference" || Name === "_KeepReference") return undefined;
      const object = resolve(ObjectPathId);
      if (type === ACTION.instantiate) return object && this.identify(object);
      if (type === ACTION.query) return object && query(object, QueryInfo.Select);
      if (type === ACTION.method) return invoke(object, Name, ArgumentInfo);
      if (type !== ACTION.setProperty || !(Name in object)) throw refusal("ApiNotFound", `The stand-in has no ${Name}`);
      if (this.refuse(Name)) throw refusal(this.refuse(Name));
      object[Name] = ArgumentInfo.Arguments[0];
      return undefined;
    };
    const Results = [];
    const TraceIds = [];
    try {
      for (const action of Actions) {
        if (action.ActionType === ACTION.trace) TraceIds.push(action.Id);
        Results.push({ ActionId: action.Id, Value: act(action) });
      }
      return { Results, TraceIds };
    } catch (error) {
      return { Error: { Code: error.code ?? "GeneralException", Message: error.message }, TraceIds };
    }
  }

  /** Ranges, charts and series get the id by which office.js finds them again in a later batch. */
  private identify(object) {
    const id = `object-${this.objects.size}`;
    this.objects.set(id, object);
    return "area" in object ? { _ReferenceId: id } : "series" in object ? { Id: id } : {};
  }
}
