import type { OnlineProject } from '../pipeline/project.ts'
import type { WorkflowEvent } from './event.ts'

export interface ActionContext {
  project: OnlineProject
  event: WorkflowEvent
  /** Trimmed. Undefined when empty. */
  input: (name: string) => string | undefined
  /** Refuses anything but `true` and `false`. */
  flag: (name: string, otherwise?: boolean) => boolean
  /** An input with one value a line. */
  lines: (name: string) => string[]
  /** Writes a file into the runner's temporary folder, with secrets masked in text, and gives its path. */
  saveFile: (name: string, content: string | Uint8Array) => string
}

export interface ActionResult {
  /** Cut to the runner's limits when they are set. */
  outputs: Record<string, string>
  /** Markdown for the job summary. */
  summary: string
  /** Shown on the page of the run, such as why it was skipped. */
  notice?: string
  /** Fails the step, after the outputs and the summary are written. */
  failure?: string
}

export type ActionCommand = (context: ActionContext) => Promise<ActionResult>
