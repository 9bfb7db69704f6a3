import { Document, Footer, HeadingLevel, Packer, PageNumber, Paragraph, TextRun } from 'docx'
import type { ReleaseFacts, Tree } from './tree.ts'
import { wordBlocks } from './word-blocks.ts'
import { STYLES } from './word-styles.ts'

export async function printWord(tree: Tree, { repository, tag, date }: ReleaseFacts): Promise<Uint8Array> {
  const title = repository ? `${repository.name} ${tag}` : tag
  const { blocks, numbering } = wordBlocks(tree)
  const footer = new Paragraph({
    style: 'Footer',
    children: [new TextRun({ children: [`${title} · `, PageNumber.CURRENT] })],
  })
  const document = new Document({
    title,
    creator: 'Draftwright',
    lastModifiedBy: 'Draftwright',
    styles: STYLES,
    numbering: { config: numbering },
    sections: [
      {
        footers: { default: new Footer({ children: [footer] }) },
        children: [
          new Paragraph({ heading: HeadingLevel.TITLE, text: title }),
          new Paragraph({ style: 'Subtitle', text: date }),
          ...blocks,
        ],
      },
    ],
  })
  return Packer.toBuffer(document)
}
