import { catalogue, type Text } from "../../engine/message";

export const messages = catalogue("estimate", {
  notADate: ({ typed }: { typed: string }) => ({
    en: `"${typed}" is not clear as a date. Type a year, a month or a day: 2018, Jan 2018 or 2018-01-17.`,
    id: `"${typed}" tidak jelas sebagai tanggal. Ketik tahun, bulan, atau hari: 2018, Jan 2018, atau 2018-01-17.`,
  }),
  notAnObservation: ({ typed }: { typed: string }) => ({
    en: `These rates have no dates, so the period is counted in observations, from 1. "${typed}" is not such a number.`,
    id: `Data ini tidak bertanggal, jadi periodenya dihitung dengan nomor pengamatan, mulai 1. "${typed}" bukan nomor seperti itu.`,
  }),
  zerosLeftOut: ({ count }: { count: number }) => ({
    en: `${count === 1 ? "A zero" : `${count} zeros`} at the start or end, far from the other rates, ${count === 1 ? "was" : "were"} left out.`,
    id: `${count} angka nol di awal atau akhir, yang jauh dari suku bunga lainnya, tidak diikutkan.`,
  }),
  notPositive: ({ cell, rate, thesis }: { cell: string; rate: Text; thesis: boolean }) => ({
    en: `Cell ${cell} holds ${rate.en}, and ${thesis ? "the thesis method" : "CIR"} needs rates above zero. Use Vasicek${thesis ? " with another method" : ""}, or a period without such rates.`,
    id: `Sel ${cell} berisi ${rate.id}, padahal ${thesis ? "metode skripsi" : "CIR"} memerlukan suku bunga di atas nol. Pakai Vasicek${thesis ? " dengan metode lain" : ""}, atau periode tanpa nilai seperti itu.`,
  }),
  earlier: ({ place }: { place: string }) => ({
    en: `The estimate below is still that of ${place}.`,
    id: `Estimasi di bawah ini masih berasal dari ${place}.`,
  }),
  forecastTitle: ({ model }: { model: string }) => ({
    en: `History and ${model} forecast`,
    id: `Data historis dan prakiraan ${model}`,
  }),
  forecastDescription: (v: { last: Text; years: Text; mean: Text; low: Text; high: Text }) => ({
    en: `The rate ends at ${v.last.en}. After ${v.years.en} years its mean is ${v.mean.en}, with a 90% band from ${v.low.en} to ${v.high.en}.`,
    id: `Suku bunga berakhir di ${v.last.id}. Setelah ${v.years.id} tahun rataannya ${v.mean.id}, dengan selang 90% dari ${v.low.id} sampai ${v.high.id}.`,
  }),
  residualTitle: ({ model }: { model: string }) => ({ en: `${model} residuals`, id: `Residual ${model}` }),
  blockTitle: ({ model }: { model: string }) => ({ en: `${model} model`, id: `Model ${model}` }),
});
