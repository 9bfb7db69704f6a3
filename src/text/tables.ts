/** Whether `below` is a further row of the table that `above` ends with. A blank line between them would end it. */
export const continuesTable = (above: string, below: string): boolean =>
  above.startsWith('|', above.lastIndexOf('\n') + 1) && below.startsWith('|') && !/\n\|[ :]*-/.test(below)
