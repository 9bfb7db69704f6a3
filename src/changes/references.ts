import { fullName, type Repository } from '../model/repository.ts'
import { escapeRegExp } from '../text/phrases.ts'

/** A pattern's source for `#2`, `PR #2`, `#2, #3 and #5` and the like, once `shortenReferences` has run. */
export const NUMBERS = String.raw`(?:(?:the )?(?:PRs?|pull requests?|changes? (?:from|in|of)) )?#\d{1,9}(?:(?:, ?|,? and |,? & | )#\d{1,9}){0,50}`

export const numbersIn = (text: string): number[] =>
  [...text.matchAll(/(?<![\w/])#(\d{1,9})\b/g)].map((match) => Number(match[1]))

/** Gives a function that spells every reference to this repository as `#N` or a bare SHA, and leaves others' alone. */
export function referenceShortener(repository: Repository | null): (text: string) => string {
  // With no remote there is no name to hold a reference against.
  const name = repository ? escapeRegExp(fullName(repository)) : String.raw`[\w.-]{1,40}\/[\w.-]{1,100}`
  const page = String.raw`https?:\/\/[^\s/]{1,100}\/${name}\/`
  const number = new RegExp(
    String.raw`${page}(?:pull|issues)\/(?=\d)|(?<![\w/.-])(?:${name}#|GH-(?=\d))`,
    'gi',
  )
  const commit = new RegExp(String.raw`${page}commit\/`, 'gi')
  return (text) =>
    text
      .replace(/\[((?:PR )?#\d{1,9})\]\([^\s)]{1,200}\)/g, '$1')
      .replace(number, '#')
      .replace(commit, '')
}
