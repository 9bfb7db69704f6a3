import { AlignmentType, BorderStyle, LevelFormat, type ILevelsOptions, type IStylesOptions } from 'docx'

// Word measures type in half points, and space in twentieths of a point.
export const INDENT = 400
/** An A4 page between its margins. */
export const TEXT_WIDTH = 9026
export const LIST_LEVELS = 9
export const SHADE = { fill: 'F3F4F6' }
export const LINE = { style: BorderStyle.SINGLE, size: 4, color: 'C9CED6' }

const GREY = '59636E'
const MONOSPACE = { font: 'Courier New', size: 19 }

const heading = (size: number, outlineLevel: number) => ({
  run: { size, bold: true, color: '1F3864' },
  paragraph: { outlineLevel, keepNext: true, spacing: { before: 300, after: 100 } },
})

export const STYLES: IStylesOptions = {
  default: {
    document: { run: { font: 'Calibri', size: 22 }, paragraph: { spacing: { before: 120, after: 120 } } },
    title: { run: { size: 48, bold: true, color: '1F3864' }, paragraph: { spacing: { after: 40 } } },
    heading1: heading(30, 0),
    heading2: heading(26, 1),
    heading3: heading(23, 2),
    heading4: heading(22, 3),
    heading5: heading(22, 4),
    heading6: heading(22, 5),
    listParagraph: { paragraph: { spacing: { before: 0, after: 60 } } },
  },
  paragraphStyles: [
    { id: 'Normal', name: 'Normal', quickFormat: true },
    { id: 'Subtitle', name: 'Subtitle', run: { color: GREY }, paragraph: { spacing: { after: 280 } } },
    { id: 'Footer', name: 'footer', run: { color: GREY, size: 18 }, paragraph: { alignment: 'right' } },
    { id: 'Quote', name: 'Quote', run: { color: GREY } },
    { id: 'CodeBlock', name: 'Code Block', run: MONOSPACE },
  ],
  characterStyles: [{ id: 'Code', name: 'Code', run: MONOSPACE }],
}

/** The look of a list at every depth. It has numbers if it has a start. */
export const listLevels = (start: number | null): ILevelsOptions[] =>
  Array.from({ length: LIST_LEVELS }, (_, level) => ({
    level,
    alignment: AlignmentType.LEFT,
    style: { paragraph: { indent: { left: INDENT * (level + 1), hanging: INDENT * 0.75 } } },
    ...(start === null
      ? { format: LevelFormat.BULLET, text: level % 2 === 0 ? '•' : '–' }
      : { format: LevelFormat.DECIMAL, text: `%${level + 1}.`, start }),
  }))
