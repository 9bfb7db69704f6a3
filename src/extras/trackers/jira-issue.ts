import * as z from 'zod'
import type { TrackedTicket } from './tracker.ts'

export const JIRA_FIELDS = [
  'summary',
  'issuetype',
  'labels',
  'versions',
  'parent',
  'resolution',
  'resolutiondate',
]

const NOT_DONE = /^(?:won['’]?t|cannot|can['’]t|duplicate|declined|rejected|cancell?ed|invalid|incomplete)/i

const issueType = z.object({ name: z.string(), hierarchyLevel: z.number().optional() })

const issue = z.object({
  key: z.string(),
  fields: z.object({
    summary: z.string(),
    issuetype: issueType.nullish(),
    labels: z.array(z.string()).nullish(),
    versions: z.array(z.object({ name: z.string() })).nullish(),
    parent: z
      .object({ key: z.string(), fields: z.object({ issuetype: issueType.nullish() }).nullish() })
      .nullish(),
    resolution: z.object({ name: z.string() }).nullish(),
    resolutiondate: z.string().nullish(),
  }),
})

/** An issue of Cloud's API or of Data Center's, read as a ticket. */
export const jiraIssue = issue.transform(({ key, fields }): TrackedTicket => {
  const { summary, issuetype, labels, versions, parent, resolution, resolutiondate } = fields
  return {
    id: key,
    title: summary,
    type: issuetype?.name ?? null,
    labels: labels ?? [],
    affects: versions?.map(({ name }) => name) ?? [],
    parent: parent && !isEpic(parent.fields?.issuetype) ? parent.key : null,
    doneAt: resolutiondate && !NOT_DONE.test(resolution?.name ?? '') ? new Date(resolutiondate) : null,
    hasPullRequest: false,
  }
})

/** Cloud calls an epic a parent too, but one entry for a whole epic would hide most of a release. */
function isEpic(type: z.output<typeof issueType> | null | undefined): boolean {
  return type?.name === 'Epic' || (type?.hierarchyLevel ?? 0) > 0
}
