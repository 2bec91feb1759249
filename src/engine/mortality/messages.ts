import { catalogue, figure, figureId } from "../message";

interface Ages {
  age: number;
  first: number;
  last: number;
}

export const mortalityMessages = catalogue("mortality", {
  notAbove: ({ name, value, least }: { name: string; value: number; least: number }) => ({
    en: `${name} is ${figure(value)}. It must be above ${least}.`,
    id: `${name} bernilai ${figureId(value)}. Nilainya harus di atas ${least}.`,
  }),
  notBelow: ({ name, value, most }: { name: string; value: number; most: number }) => ({
    en: `${name} is ${figure(value)}. It must be below ${most}.`,
    id: `${name} bernilai ${figureId(value)}. Nilainya harus di bawah ${most}.`,
  }),
  negative: ({ name, value }: { name: string; value: number }) => ({
    en: `${name} is ${figure(value)}. It must be 0 or more.`,
    id: `${name} bernilai ${figureId(value)}. Nilainya harus 0 atau lebih.`,
  }),
  pastOmega: ({ age, omega }: { age: number; omega: number }) => ({
    en: `age is ${figure(age)}, but under this mortality no one reaches omega = ${figure(omega)}. Use a lower age or a higher omega.`,
    id: `age bernilai ${figureId(age)}, padahal menurut mortality ini tidak ada yang mencapai omega = ${figureId(omega)}. Turunkan usia atau naikkan omega.`,
  }),
  negativeForce: ({ age, first }: { age: number; first: number }) => ({
    en: `age is ${figure(age)}, where this Makeham law's force of mortality is negative, because A is. The first valid age is ${figure(first)}.`,
    id: `age bernilai ${figureId(age)}; pada usia itu laju kematian Makeham ini negatif karena A negatif. Usia pertama yang sah adalah ${figureId(first)}.`,
  }),
  tooYoung: ({ age, first }: { age: number; first: number }) => ({
    en: `age is ${figure(age)}, but this mortality starts at age ${first}.`,
    id: `age bernilai ${figureId(age)}, padahal mortality ini dimulai pada usia ${first}.`,
  }),
  outsideTable: ({ age, first, last }: Ages) => ({
    en: `age is ${figure(age)}, but the mortality table has ages ${first} to ${last}.`,
    id: `age bernilai ${figureId(age)}, padahal tabel mortality memuat usia ${first} sampai ${last}.`,
  }),
  outsideSelect: ({ age, first, last }: Ages) => ({
    en: `age is ${figure(age)}, but the select mortality table has issue ages ${first} to ${last}.`,
    id: `age bernilai ${figureId(age)}, padahal tabel mortality seleksi memuat usia masuk ${first} sampai ${last}.`,
  }),
  tableRunsOut: ({ age, first, last }: Ages) => ({
    en: `This needs the death rate at age ${age}, but the mortality table has ages ${first} to ${last}. Shorten the term or give a longer table. Only if next to no one outlives this one, end it with LIFE.MORTALITY's option close=yes.`,
    id: `Perhitungan ini memerlukan peluang kematian pada usia ${age}, padahal tabel mortality memuat usia ${first} sampai ${last}. Perpendek term atau pakai tabel yang lebih panjang. Hanya jika hampir tidak ada yang hidup melewati tabel ini, tutup tabel dengan opsi close=yes pada LIFE.MORTALITY.`,
  }),
  shiftedAway: ({ shift }: { shift: number }) => ({
    en: `shift is ${shift}, which moves the whole table below age 0. Use a smaller shift.`,
    id: `shift bernilai ${shift}, sehingga seluruh tabel bergeser ke bawah usia 0. Pakai shift yang lebih kecil.`,
  }),
});
