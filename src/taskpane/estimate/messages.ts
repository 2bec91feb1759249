import { catalogue, type Text } from "../../engine/message";

const INSERTED_AGREE: Text = {
  en: "The formulas that this tab inserts give the numbers shown here.",
  id: "Rumus yang disisipkan tab ini memberi angka yang tampil di sini.",
};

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
  plainFails: ({ range }: { range: string }) => ({
    en: `A plain FIT(${range}) can give an error on these cells. ${INSERTED_AGREE.en}`,
    id: `Rumus FIT(${range}) biasa dapat menghasilkan galat pada sel-sel ini. ${INSERTED_AGREE.id}`,
  }),
  plainCounts: ({ range, count, shown }: { range: string; count: number; shown: number }) => ({
    en: `A plain FIT(${range}) reads ${count} rates, where this tab uses ${shown}. ${INSERTED_AGREE.en}`,
    id: `Rumus FIT(${range}) biasa membaca ${count} data, sedangkan tab ini memakai ${shown}. ${INSERTED_AGREE.id}`,
  }),
  plainReadsOtherwise: ({ range }: { range: string }) => ({
    en: `A plain FIT(${range}) reads these cells with another unit, spacing or dates. ${INSERTED_AGREE.en}`,
    id: `Rumus FIT(${range}) biasa membaca sel-sel ini dengan satuan, selang, atau tanggal yang lain. ${INSERTED_AGREE.id}`,
  }),
  bounds: ({ lower, upper }: { lower: string; upper: string }) => ({
    en: `${lower} to ${upper}`,
    id: `${lower} sampai ${upper}`,
  }),
  boundsMeaning: ({ randomWalk, ols }: { randomWalk: boolean; ols: boolean }) => ({
    en: `These rates${ols ? "" : ", by least squares,"} pin the premium down only to this range${randomWalk ? ", and perhaps not even to that, since they could be a random walk" : ""}.`,
    id: `Data ini${ols ? "" : ", menurut kuadrat terkecil,"} hanya dapat memastikan premi dalam rentang tersebut${randomWalk ? ", bahkan mungkin lebih lebar, karena datanya bisa saja random walk" : ""}.`,
  }),
  backtestTitle: ({ model }: { model: string }) => ({
    en: `${model} on held-out rates`,
    id: `${model} pada data yang disisihkan`,
  }),
  backtestMeaning: (v: { fitted: number; tested: number; measure: string; error: Text; walkError: Text }) => ({
    en: `Fitted to the first ${v.fitted} rates, the model misses the last ${v.tested} by ${v.error.en} (${v.measure}), where a forecast of no change misses by ${v.walkError.en}.`,
    id: `Diestimasi dari ${v.fitted} data pertama, model ini meleset ${v.error.id} (${v.measure}) pada ${v.tested} data terakhir, sedangkan prakiraan tanpa perubahan meleset ${v.walkError.id}.`,
  }),
  noBacktest: ({ fitted }: { fitted: number }) => ({
    en: `The first ${fitted} rates give no model, so there is no forecast of the rest to test.`,
    id: `${fitted} data pertama tidak menghasilkan model, jadi tidak ada prakiraan yang dapat diuji pada sisanya.`,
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
