import { hasEntry, isListed, type ClassifiedChange } from '../model/change.ts'

const REWORK =
  /^(?:re-?writ\w+|refactor\w*|re-?implement\w*|restructur\w+|port(?:s|ed|ing)?(?! (?:forward|mapp|number|range|option|scan))|(?:migrat|convert|mov)\w* .{1,80} to (?:typescript|rust|go|kotlin|swift|esm))\b|\b(?:rewrite|refactor(?:ing)?|port|reimplementation)(?: of |$)(?<!\b(?:the|a|custom|default|serial|url|path) (?:port|rewrite)(?: of )?)/i
const ADDS_MORE = /\b(?:and|to|with) (?:add|support|allow|enable|expose|introduce)/i

/** Flags the features that by their own words only redo existing work, if nothing else calls for more than a patch. */
export function flagReworkAsFeature(changes: readonly ClassifiedChange[]): ClassifiedChange[] {
  const raising = changes.filter(
    (change) =>
      (isListed(change) && change.breaking) ||
      (hasEntry(change) && (change.category === 'feature' || change.category === 'deprecation')),
  )
  if (!raising.every(onlyReworks)) return [...changes]
  const flagged = new Set(raising)
  return changes.map((change) =>
    flagged.has(change)
      ? {
          ...change,
          unsure: true,
          reason: `${change.reason}; it alone raises the version, but its title tells only of a rewrite`,
        }
      : change,
  )
}

const onlyReworks = ({ category, breaking, note }: ClassifiedChange): boolean =>
  category === 'feature' && !breaking && REWORK.test(note) && !ADDS_MORE.test(note)
