export interface SheetRow {
  /** The line of the file or the row of the sheet, from 1. */
  line: number;
  cells: string[];
}

/** The rows of a CSV file or of one sheet of a workbook, without the blank ones. */
export interface Sheet {
  rows: SheetRow[];
  /** The text stops without a line end, so its last row may have been cut. */
  hasOpenEnd: boolean;
}

export function isBlank(cells: string[]): boolean {
  return cells.every((cell) => cell.trim() === '');
}
