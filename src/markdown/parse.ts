import type { Root } from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'

const processor = unified().use(remarkParse).use(remarkGfm).freeze()

/** Parses GitHub's Markdown. Each node has offsets into `source`, so that people's text can be sliced out unchanged. */
export const parseMarkdown = (source: string): Root => processor.parse(source)
