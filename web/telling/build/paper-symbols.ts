// Rewrites the expression of one of the Build view's pieces with the paper's η, ρ and ⊕.
import { operationText } from "../../drawing/label-symbols.js";

const TOKEN = /\d+\((?:"(?:[^"\\]|\\.)*"|[^)]*)\)|union\(|(join|rename)\((\d+),(\d+), |, |\)/gs;

/** `expression` must be as the Build view writes it, where a union has exactly two operands. */
export function inPaperSymbols(expression: string): string {
  const closers: string[] = [];
  return expression.replace(TOKEN, (token, kind, i, j, at) => {
    if (token === ")") return closers.pop() ?? "";
    if (token === ", ") return " ⊕ ";
    if (kind) {
      closers.push(")");
      return `${operationText(kind, [i, j], "paper")}(`;
    }
    if (token !== "union(") return token;
    // A union needs brackets only as the right operand of another.
    const isBracketed = expression.endsWith("), ", at);
    closers.push(isBracketed ? ")" : "");
    return isBracketed ? "(" : "";
  });
}
