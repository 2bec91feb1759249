import { catalogue, figure, figureId, type Text } from "../../engine/message";
import { dateLabel } from "../dates";
import type { RateUnit } from "./series";
import { spacingWith } from "./spacing";

const ORDERS = {
  oldestFirst: { en: "oldest first", id: "terlama lebih dulu" },
  newestFirst: { en: "newest first", id: "terbaru lebih dulu" },
  sorted: { en: "sorted by date", id: "diurutkan menurut tanggal" },
  grid: { en: "from a month-by-year grid", id: "dari tabel bulan per tahun" },
  undated: { en: "taken as oldest first", id: "dianggap terlama lebih dulu" },
} satisfies Record<string, Text>;

const WHAT = {
  percent: { en: ["rates", " in percent"], id: ["suku bunga", " dalam persen"] },
  // A cell typed as 5.10% reaches a formula as 0.051, so the two cannot be told apart.
  decimal: { en: ["rates", " in % cells or as decimals"], id: ["suku bunga", " dalam sel % atau desimal"] },
  levels: { en: ["exchange rates", ""], id: ["kurs", ""] },
};

interface Account {
  readonly count: number;
  readonly dt: number;
  /** Whether the spacing is only the default. */
  readonly assumed: boolean;
  readonly unit?: RateUnit;
  readonly period?: readonly [number, number];
  readonly order: keyof typeof ORDERS;
  readonly skipped: number;
}

function word({ count, dt, assumed, unit, period, order, skipped }: Account): Text {
  const spacing = spacingWith(dt)?.name;
  const what = WHAT[unit ?? "levels"];
  const [from, to] = period?.map((date) => dateLabel(date, dt < 1 / 13 ? "day" : "month")) ?? [];
  const en = [
    `${count} ${spacing ? `${spacing.en} ` : ""}${what.en.join("")}`,
    !spacing && `${figure(dt, 4)} years apart`,
    assumed && "no dates (so monthly is assumed)",
    from && `${from.en} to ${to.en}`,
    ORDERS[order].en,
    `${skipped || "none"} skipped`,
  ];
  const id = [
    `${count} ${what.id[0]}${spacing ? ` ${spacing.id}` : ""}${what.id[1]}`,
    !spacing && `berselang ${figureId(dt, 4)} tahun`,
    assumed && "tanpa tanggal (maka dianggap bulanan)",
    from && `${from.id} sampai ${to.id}`,
    ORDERS[order].id,
    `${skipped || "tidak ada yang"} dilewati`,
  ];
  return { en: en.filter(Boolean).join(", "), id: id.filter(Boolean).join(", ") };
}

/** How a series was read, in one line. */
export const { summary } = catalogue("series", { summary: word });
