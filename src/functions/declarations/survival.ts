// Functions that read a mortality basis.
import { WHOLE_AGE } from "../../cells/basis/tableText";
import { lifeTable } from "../../engine/contracts/lifeTable";
import { deferredDeath, lifeExpectancy, survival } from "../../engine/contracts/survival";
import { LIMITS } from "../../engine/limits";
import { block, type Declaration, spilling } from "../declaration";
import { optional } from "../parameter";
import { policy } from "../parameters/contract";
import { interest, time } from "../parameters/interest";
import { choiceParameter, numberParameter } from "../parameters/kinds";
import { age, ages, jointMortality, livesOf, mortality } from "../parameters/lives";

const TABLE_COLUMNS = ["x", "qx", "px", "lx", "dx", "ex"] as const;
const COMMUTATION_COLUMNS = ["Dx", "Nx", "Cx", "Mx"] as const;

export const SURVIVAL: readonly Declaration[] = [
  spilling({
    name: "LIFE.TPX",
    group: "mortality",
    summary: { en: "The chance of surviving t years.", id: "Peluang tetap hidup selama t tahun." },
    parameters: [age, time, mortality],
    example: {
      formula: `=LIFE.TPX(30,35,"TMPI2023M")`,
      reading: { en: "The chance that a man of 30 reaches 65.", id: "Peluang pria berusia 30 mencapai usia 65." },
    },
    cell: (x, t, basis) => survival([{ mortality: basis, age: x }], t),
  }),
  spilling({
    name: "JOINT.TPX",
    group: "joint",
    summary: {
      en: "The chance that all the lives survive t years or, with status=last, that at least one does.",
      id: "Peluang semua jiwa tetap hidup selama t tahun atau, dengan status=last, sedikitnya satu jiwa.",
    },
    parameters: [ages, time, jointMortality, policy],
    example: {
      formula: `=JOINT.TPX({35,30},25,{"TMPI2023M","TMPI2023F"})`,
      reading: {
        en: "The chance that a man of 35 and a woman of 30 both live 25 years more.",
        id: "Peluang pria berusia 35 dan wanita berusia 30 sama-sama hidup 25 tahun lagi.",
      },
    },
    cell: (group, t, bases, { status }) => survival(livesOf(group, bases), t, status),
  }),
  spilling({
    name: "LIFE.TQX",
    group: "mortality",
    summary: {
      en: "The chance of dying within t years, after first surviving any deferral.",
      id: "Peluang meninggal dalam t tahun, setelah lebih dahulu hidup selama masa tunda.",
    },
    parameters: [
      age,
      time,
      mortality,
      optional(
        numberParameter(
          "defer",
          { min: 0, max: LIMITS.years },
          { en: "Years to survive first. Default: 0.", id: "Masa tunda, dalam tahun. Bawaan: 0." },
        ),
        0,
      ),
    ],
    example: {
      formula: `=LIFE.TQX(40,5,"SULT",10)`,
      reading: {
        en: "The chance that a life of 40 dies between 50 and 55.",
        id: "Peluang orang berusia 40 meninggal antara usia 50 dan 55.",
      },
    },
    cell: (x, t, basis, defer) => deferredDeath({ mortality: basis, age: x }, t, defer),
  }),
  spilling({
    name: "LIFE.MU",
    group: "mortality",
    summary: { en: "The force of mortality.", id: "Laju kematian (percepatan mortalitas)." },
    parameters: [age, mortality],
    example: {
      formula: `=LIFE.MU(60,"SULT")`,
      reading: {
        en: "At age 60 on the Standard Ultimate Life Table.",
        id: "Pada usia 60 menurut Standard Ultimate Life Table.",
      },
    },
    cell(x, basis) {
      basis.lifespan(x);
      return basis.force(x);
    },
  }),
  spilling({
    name: "LIFE.EX",
    group: "mortality",
    summary: { en: "The expectation of life.", id: "Harapan hidup." },
    parameters: [
      age,
      mortality,
      optional(
        choiceParameter("kind", ["curtate", "complete"], {
          en: `"curtate" (default) counts whole years; "complete" counts the last part-year too.`,
          id: `"curtate" (bawaan) menghitung tahun penuh; "complete" juga menghitung pecahan tahun terakhir.`,
        }),
        "curtate",
      ),
    ],
    example: {
      formula: `=LIFE.EX(0,"TMPI2023F")`,
      reading: { en: "A girl's at birth, on TMPI 2023.", id: "Harapan hidup bayi perempuan menurut TMPI 2023." },
    },
    cell: (x, basis, kind) => lifeExpectancy({ mortality: basis, age: x }, kind),
  }),
  block({
    name: "LIFE.TABLE",
    group: "mortality",
    summary: {
      en: "A life table of 100,000 lives and, with a flat rate, its commutation columns.",
      id: "Tabel mortalitas dengan radiks 100.000 dan, bila diberi bunga tetap, kolom komutasinya.",
    },
    parameters: [
      mortality,
      optional({
        ...interest,
        help: { en: "A flat rate, for Dx, Nx, Cx and Mx.", id: "Suku bunga tetap, untuk Dx, Nx, Cx dan Mx." },
      }),
      optional(
        numberParameter("from", WHOLE_AGE, {
          en: "The first age to list. Default: the basis's.",
          id: "Usia pertama yang ditampilkan. Bawaan: usia pertama basis.",
        }),
      ),
      optional(
        numberParameter("to", WHOLE_AGE, {
          en: "The last age to list. Default: the end of life.",
          id: "Usia terakhir yang ditampilkan. Bawaan: sampai akhir hayat.",
        }),
      ),
    ],
    example: {
      formula: `=LIFE.TABLE("SULT",5%,40,42)`,
      reading: {
        en: "Three rows of the Standard Ultimate Life Table at 5%.",
        id: "Tiga baris Standard Ultimate Life Table dengan bunga 5%.",
      },
    },
    block(basis, rates, from, to) {
      const columns = [...TABLE_COLUMNS, ...(rates ? COMMUTATION_COLUMNS : [])];
      return [columns, ...lifeTable(basis, rates, from, to).map((row) => columns.map((name) => row[name] ?? ""))];
    },
  }),
];
