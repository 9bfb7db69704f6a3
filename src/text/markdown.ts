import type { Root } from 'mdast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'

const processor = remark().use(remarkGfm).freeze()

/** Parses GitHub's Markdown. Each node has offsets into `source`, so that people's text can be sliced out unchanged. */
export const parseMarkdown = (source: string): Root => processor.parse(source)
