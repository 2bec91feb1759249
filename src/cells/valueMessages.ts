import { catalogue, figure, figureId, type Text } from "../engine/message";

interface Held {
  name: string;
  held: string;
}

export const valueMessages = catalogue("value", {
  notANumber: ({ name, held }: Held) => ({
    en: `${name} is ${held}, which is not a number.`,
    id: `${name} berisi ${held}, yang bukan angka.`,
  }),
  ambiguous: ({ name, held }: Held) => ({
    en: `${name} is ${held}, which is ambiguous: the mark could separate thousands or decimals. Type it as a number, without that mark if it means thousands.`,
    id: `${name} berisi ${held}, yang ambigu: tandanya bisa pemisah ribuan atau desimal. Ketik sebagai angka, tanpa tanda itu jika maksudnya ribuan.`,
  }),
  percentMeant: ({ name, value, pastWhole }: { name: string; value: number; pastWhole?: boolean }) => {
    const percent = Math.min(value, 1e300) * 100;
    const fits = value <= 100;
    if (pastWhole) {
      return {
        en: `${name} is ${figure(value)}, with no % sign. Write it as text with the sign: ${name}=${figure(value)}%, or ${name}=${figure(percent)}% if more than the whole is meant.`,
        id: `${name} bernilai ${figureId(value)}, tanpa tanda %. Tulis sebagai teks dengan tandanya: ${name}=${figureId(value)}%, atau ${name}=${figureId(percent)}% jika memang melebihi 100%.`,
      };
    }
    return {
      en: `${name} is ${figure(value)}, which means ${figure(percent)}%. ${fits ? `Type ${figure(value)}% or ${figure(value / 100)}.` : "It cannot be above 100%."}`,
      id: `${name} bernilai ${figureId(value)}, yang berarti ${figureId(percent)}%. ${fits ? `Ketik ${figureId(value)}% atau ${figureId(value / 100)}.` : "Nilainya tidak boleh di atas 100%."}`,
    };
  },
  pastWhole: ({ name, value }: { name: string; value: number }) => ({
    en: `${name} is ${figure(Math.min(value, 1e300) * 100)}%. It cannot be above 100%.`,
    id: `${name} bernilai ${figureId(Math.min(value, 1e300) * 100)}%. Nilainya tidak boleh di atas 100%.`,
  }),
  below: ({ name, value, limit }: { name: string; value: number; limit: number }) => ({
    en: `${name} is ${figure(value)}. It must be ${limit} or more.`,
    id: `${name} bernilai ${figureId(value)}. Nilainya harus ${limit} atau lebih.`,
  }),
  notAbove: ({ name, value, limit }: { name: string; value: number; limit: number }) => ({
    en: `${name} is ${figure(value)}. It must be above ${limit}.`,
    id: `${name} bernilai ${figureId(value)}. Nilainya harus di atas ${limit}.`,
  }),
  over: ({ name, value, limit }: { name: string; value: number; limit: number }) => ({
    en: `${name} is ${figure(value)}. It can be at most ${limit}.`,
    id: `${name} bernilai ${figureId(value)}. Nilainya paling besar ${limit}.`,
  }),
  notBelow: ({ name, value, limit }: { name: string; value: number; limit: number }) => ({
    en: `${name} is ${figure(value)}. It must be below ${limit}.`,
    id: `${name} bernilai ${figureId(value)}. Nilainya harus di bawah ${limit}.`,
  }),
  notWhole: ({ name, value }: { name: string; value: number }) => ({
    en: `${name} is ${value}. It must be a whole number.`,
    id: `${name} bernilai ${value}. Nilainya harus bilangan bulat.`,
  }),
  zeroOrBlank: ({ name }: { name: string }) => ({
    en: `${name} is 0 or blank. Fill in the cell, or type the text "0" if zero is meant.`,
    id: `${name} bernilai 0 atau kosong. Isi selnya, atau ketik teks "0" jika memang nol.`,
  }),
  notAChoice: ({ name, held, choices }: Held & { choices: readonly string[] }) => ({
    en: `${name} is ${held}. Use one of: ${choices.join(", ")}.`,
    id: `${name} berisi ${held}. Pakai salah satu dari: ${choices.join(", ")}.`,
  }),
  notNumberOrWord: ({ name, held, choices }: Held & { choices: readonly string[] }) => ({
    en: `${name} is ${held}. Use a number or one of: ${choices.join(", ")}.`,
    id: `${name} berisi ${held}. Pakai angka atau salah satu dari: ${choices.join(", ")}.`,
  }),
  loneComma: ({ name, held }: Held) => ({
    en: `${name} is ${held}, which could be one number or two. Separate a list with spaces, and write a single number with a point.`,
    id: `${name} berisi ${held}, yang bisa berarti satu atau dua angka. Pisahkan daftar dengan spasi, dan tulis angka tunggal dengan titik.`,
  }),
  notAList: ({ name, held }: Held) => ({
    en: `${name} holds ${held}, which is not a number. Separate a list with spaces, as in 1 1 2; 1x20 is twenty 1s.`,
    id: `${name} memuat ${held}, yang bukan angka. Pisahkan daftar dengan spasi, misalnya 1 1 2; 1x20 berarti angka 1 dua puluh kali.`,
  }),
  listTooLong: ({ name, limit }: { name: string; limit: number }) => ({
    en: `${name} has more than ${limit} values. Use a shorter list.`,
    id: `${name} memuat lebih dari ${limit} nilai. Pakai daftar yang lebih pendek.`,
  }),
  unknownKey: ({ held, keys }: { held: string; keys: readonly string[] }) => ({
    en: `${held} is not a key here. Use key=value, separated by semicolons, with: ${keys.join(", ")}.`,
    id: `${held} bukan kunci yang dikenal. Tulis kunci=nilai, dipisahkan titik koma, dengan: ${keys.join(", ")}.`,
  }),
  repeatedKey: ({ name }: { name: string }) => ({
    en: `${name} is given twice. Keep one.`,
    id: `${name} diberikan dua kali. Sisakan satu.`,
  }),
  missingKey: ({ name }: { name: string }) => ({
    en: `${name} is missing. Add ${name}= and its value.`,
    id: `${name} belum diisi. Tambahkan ${name}= beserta nilainya.`,
  }),
  missingSemicolon: ({ name, held }: Held) => ({
    en: `${name} is ${held}. Separate one key=value from the next with a semicolon.`,
    id: `${name} berisi ${held}. Pisahkan setiap kunci=nilai dengan titik koma.`,
  }),
  textTooLong: ({ name, length, limit }: { name: string; length: number; limit: number }) => ({
    en: `${name} takes a text of ${length} characters, and a cell holds ${limit}. Use fewer values or fewer digits.`,
    id: `${name} memerlukan teks ${length} karakter, padahal sel hanya memuat ${limit}. Kurangi nilai atau digitnya.`,
  }),
  within: ({ argument, cause }: { argument: string; cause: Text }) => ({
    en: `In ${argument}: ${cause.en}`,
    id: `Pada ${argument}: ${cause.id}`,
  }),
});
