/** An .xlsx file with these worksheets, by name. Each value is stored as its type says. */
export async function workbook(sheets: Record<string, unknown[][]>) {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const worksheets = Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: 'dd-mmm' }));
  return writeExcelFile(worksheets as never[]).toBuffer();
}
