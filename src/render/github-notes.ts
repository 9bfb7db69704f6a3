import type { ListItem, PhrasingContent, RootContent } from 'mdast'
import type { Prose } from '../model/prose.ts'
import type { Repository } from '../model/repository.ts'
import { toLf } from '../text/decode.ts'
import { safeBlocks, titleNodes } from '../markdown/print.ts'
import { profileUrl } from './references.ts'

const HEADING = /^(#{2,3}) (.+)/
const CHANGE = /^(.+) by @([\w-]+(?:\[bot\])?)((?: with @[\w-]+)? in \S+)$/
const NEWCOMER = /^()@([\w-]+(?:\[bot\])?)( made their first contribution in \S+)$/

/** GitHub's generated notes quote titles as they are, so they are read line by line and the titles stay text. */
export function githubNotesProse(body: string, repository: Repository): Prose {
  const content: RootContent[] = []
  for (const line of toLf(body).split('\n')) {
    const [, marks, heading = ''] = HEADING.exec(line) ?? []
    const last = content.at(-1)
    if (marks) content.push({ type: 'heading', depth: marks === '##' ? 2 : 3, children: titleNodes(heading) })
    else if (!line.startsWith('* ')) content.push(...safeBlocks(line))
    else if (last?.type === 'list') last.children.push(toItem(line.slice(2), repository))
    else content.push({ type: 'list', spread: false, children: [toItem(line.slice(2), repository)] })
  }
  return { key: 'github-notes', position: 'end', content }
}

function toItem(text: string, repository: Repository): ListItem {
  const [, title = '', login, rest = ''] = CHANGE.exec(text) ?? NEWCOMER.exec(text) ?? []
  const words = (value: string): PhrasingContent => ({ type: 'text', value })
  const person = (name: string): PhrasingContent =>
    name.endsWith('[bot]')
      ? words(name)
      : { type: 'link', url: profileUrl(repository, name), children: [words(`@${name}`)] }
  const children =
    login === undefined
      ? titleNodes(text)
      : [...titleNodes(title), words(title === '' ? '' : ' by '), person(login), words(rest)]
  return { type: 'listItem', children: [{ type: 'paragraph', children }] }
}
