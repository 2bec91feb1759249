import {
  BuilderElement,
  type IRunOptions,
  Math as Equation,
  Paragraph,
  type ParagraphChild,
  SimpleField,
  TextRun,
} from "docx";
import { latexToMath } from "docx/math";
import type { Inline } from "../content";
import { plainLetters, SUBSCRIPTS } from "../formulas/latex";
import { STYLES } from "./page";

/**
 * Three things are set as text for LibreOffice's sake. It would join a subscript on the left to the letter before,
 * drop a wide space, and put a gap in 1.000.000.
 */
function equation(latex: string): Equation {
  const spaced = latex
    .replace(/\{\}(?=[_^])/g, "\\text{\u2009}")
    .replaceAll("\\quad", "\\text{\u2003}")
    .replace(/\d+(\.\d{3}){2,}(,\d+)?/g, "\\text{$&}");
  return new Equation({ children: latexToMath(spaced) });
}

export function runs(part: Inline, look: IRunOptions = {}): ParagraphChild[] {
  if (typeof part !== "string") return [equation(part.latex)];
  return part
    .replace(/\p{Cc}/gu, " ")
    .split(SUBSCRIPTS)
    .flatMap((text, index) => {
      if (text === "") return [];
      return new TextRun(index % 2 === 1 ? { ...look, text: plainLetters(text), subScript: true } : { ...look, text });
    });
}

/** An equation on a line of its own, where sums and fractions have their full size. */
export function displayed(latex: string): Paragraph {
  const paragraph = new Paragraph({ style: STYLES.equation });
  paragraph.addChildElement(new BuilderElement({ name: "m:oMathPara", children: [equation(latex)] }));
  return paragraph;
}

/** A number that Word counts again when the part is pasted into a thesis. */
export const counter = (sequence: string, number: number): SimpleField =>
  new SimpleField(`SEQ ${sequence} \\* ARABIC`, String(number));

export function caption(sequence: string, number: number, title: string, place: "above" | "below"): Paragraph {
  return new Paragraph({
    style: STYLES.caption,
    ...(place === "above" ? { keepNext: true } : { alignment: "center", spacing: { before: 80, after: 240 } }),
    children: [new TextRun(`${sequence} `), counter(sequence, number), ...runs(`. ${title}`)],
  });
}
