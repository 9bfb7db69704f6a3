/** Where a command reports. Each front end masks secrets and defuses the text, so callers pass it as it is. */
export interface Log {
  /** What is under way. A terminal shows it beside a spinner. */
  progress(message: string): void
  /** A decision and its reason. */
  info(message: string): void
  warn(message: string): void
}
