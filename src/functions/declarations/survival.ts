// Functions that read a mortality basis.
import { WHOLE_AGE } from "../../cells/basis/tableText";
import { lifeTable } from "../../engine/contracts/lifeTable";
import {
  chanceWork,
  decrements,
  deferredDeath,
  endingChance,
  expectancyWork,
  lifeExpectancy,
  plainStatus,
  survival,
  survivalWork,
} from "../../engine/contracts/survival";
import { LIMITS } from "../../engine/limits";
import { block, type Declaration, spilling } from "../declaration";
import { optional } from "../parameter";
import { jointPolicy, term } from "../parameters/contract";
import { interest, time } from "../parameters/interest";
import { choiceParameter, numberParameter } from "../parameters/kinds";
import { age, ages, jointMortality, livesOf, mortalities, mortality } from "../parameters/lives";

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
    cell: (x, t, basis) => survival({ mortality: basis, age: x }, t),
    work: (x, t, basis) => survivalWork({ mortality: basis, age: x }, t),
  }),
  spilling({
    name: "JOINT.TPX",
    group: "joint",
    summary: {
      en: "The chance that all the lives survive t years or, by the policy's status, that enough of them do.",
      id: "Peluang semua jiwa tetap hidup selama t tahun atau, menurut status pada policy, cukup banyak di antaranya.",
    },
    parameters: [ages, time, jointMortality, jointPolicy],
    example: {
      formula: `=JOINT.TPX({35,30},25,{"TMPI2023M","TMPI2023F"})`,
      reading: {
        en: "The chance that a man of 35 and a woman of 30 both live 25 years more.",
        id: "Peluang pria berusia 35 dan wanita berusia 30 sama-sama hidup 25 tahun lagi.",
      },
    },
    cell: (group, t, bases, terms) => plainStatus(livesOf(group, bases), terms).survivalTo(t),
    work: (group, t, bases, terms) => chanceWork(livesOf(group, bases), t, terms, false),
  }),
  spilling({
    name: "JOINT.TQX",
    group: "joint",
    summary: {
      en: "The chance that the status of several lives ends within t years, weighted by the policy's causes.",
      id: "Peluang status beberapa jiwa berakhir dalam t tahun, dibobot dengan causes pada policy.",
    },
    parameters: [ages, time, jointMortality, jointPolicy],
    example: {
      formula: `=JOINT.TQX({35,30},25,{"TMPI2023M","TMPI2023F"},"causes=1 0")`,
      reading: {
        en: "The chance that a man of 35 dies within 25 years, and before a woman of 30.",
        id: "Peluang pria berusia 35 meninggal dalam 25 tahun, lebih dahulu daripada wanita berusia 30.",
      },
    },
    cell: (group, t, bases, terms) => endingChance(livesOf(group, bases), t, terms),
    work: (group, t, bases, terms) => chanceWork(livesOf(group, bases), t, terms, true),
  }),
  block({
    name: "LIFE.DECREMENTS",
    group: "joint",
    summary: {
      en: "A multiple-decrement table: by year, the share still in force and the chance of leaving by each cause.",
      id: "Tabel penyusutan ganda: per tahun, bagian yang masih aktif dan peluang keluar karena setiap penyebab.",
    },
    parameters: [age, term, mortalities],
    example: {
      formula: `=LIFE.DECREMENTS(40,3,{"TMPI2023M","CONSTANT(mu=0.05)"})`,
      reading: {
        en: "Death and lapse for a man of 40, with a force of lapse of 5%.",
        id: "Kematian dan lapse untuk pria berusia 40, dengan laju lapse 5%.",
      },
    },
    block(x, years, bases) {
      const causes = bases.map((basis) => ({ mortality: basis, age: x }));
      const rows = decrements(causes, years).map(({ inForce, byCause, any }, t) => [
        t,
        x + t,
        inForce,
        ...byCause,
        any,
      ]);
      return [["t", "age", "in_force", ...bases.map((_, cause) => `q${cause + 1}`), "q"], ...rows];
    },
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
    work: (x, t, basis, defer) => survivalWork({ mortality: basis, age: x }, t + defer),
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
    work: (x, basis, kind) => expectancyWork({ mortality: basis, age: x }, kind),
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
