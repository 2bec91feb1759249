import {
  Document,
  Footer,
  type IParagraphStyleOptions,
  type IStylesOptions,
  Packer,
  PageNumber,
  Paragraph,
  type Table,
  TextRun,
} from "docx";
import { type Language, LOCALES, type Text } from "../../../engine/message";
import { WORDS } from "../../../studies/words";
import type { Block, ReportContent } from "../content";
import { figure } from "./figure";
import { A4, FONT, MARGIN, SIZES, STYLES } from "./page";
import { captionedTable, numberedEquations } from "./tables";
import { caption, displayed, runs } from "./text";

const LABELS = {
  continued: { en: "continued", id: "lanjutan" },
  equation: { en: "Equation", id: "Persamaan" },
} satisfies Record<string, Text>;

function styles(language: Language): IStylesOptions {
  const sized = (points: number, before: number, after: number, bold = false): Omit<IParagraphStyleOptions, "id"> => ({
    run: { font: FONT, size: 2 * points, bold, color: "000000" },
    paragraph: { spacing: { before, after } },
  });
  return {
    default: {
      document: { run: { font: FONT, size: 2 * SIZES.body, language: { value: LOCALES[language] } } },
      title: sized(SIZES.title, 0, 120, true),
      heading1: sized(SIZES.heading, 360, 60, true),
      heading2: sized(SIZES.subheading, 240, 0, true),
    },
    paragraphStyles: [
      { id: STYLES.caption, name: "caption", ...sized(SIZES.caption, 240, 80, true) },
      { id: STYLES.cell, name: "Table Text", ...sized(SIZES.table, 20, 20) },
      { id: STYLES.note, name: "Table Note", ...sized(SIZES.table, 60, 0) },
      { id: STYLES.equation, name: "Equation", ...sized(SIZES.body, 60, 60) },
    ],
  };
}

function body(blocks: readonly Block[], language: Language): (Paragraph | Table)[] {
  const counts = { tables: 0, figures: 0, equations: 0 };
  return blocks.flatMap((block, index): (Paragraph | Table)[] => {
    switch (block.kind) {
      case "heading":
        return [new Paragraph({ heading: `Heading${block.level}`, keepNext: true, children: runs(block.text) })];
      case "paragraph": {
        const keepNext = blocks[index + 1]?.kind === "equations";
        const children = block.parts.flatMap((part) => runs(part));
        return [new Paragraph({ children, keepNext, spacing: { before: 100, after: 40 } })];
      }
      case "equations": {
        if (!block.numbered) return block.lines.map(displayed);
        const first = counts.equations + 1;
        counts.equations += block.lines.length;
        return [numberedEquations(block.lines, LABELS.equation[language], first)];
      }
      case "table":
        return captionedTable(block, ++counts.tables, {
          table: WORDS.table[language],
          continued: LABELS.continued[language],
        });
      case "figure":
        return [figure(block, language), caption(WORDS.figure[language], ++counts.figures, block.title, "below")];
    }
  });
}

/** The bytes of a .docx on A4. */
export async function writeDocument(
  { title, blocks }: ReportContent,
  language: Language,
): Promise<Uint8Array<ArrayBuffer>> {
  const pageNumber = new Paragraph({
    alignment: "center",
    children: [new TextRun({ children: [PageNumber.CURRENT] })],
  });
  const file = new Document({
    creator: "Aktuaria",
    lastModifiedBy: "Aktuaria",
    styles: styles(language),
    sections: [
      {
        properties: { page: { size: A4, margin: { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN } } },
        footers: { default: new Footer({ children: [pageNumber] }) },
        children: [new Paragraph({ heading: "Title", children: runs(title) }), ...body(blocks, language)],
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(file));
}
