const SEVERE =
  /\b(?:crash\w*|panic\w*|segfault\w*|leak\w*|overflow\w*|regression(?! test)|deadlock\w*|hang(?:s|ing)?|freez\w+|corrupt\w*|data loss)\b/i
const CONSEQUENCE =
  /\b(?:br[eo]ak(?:s|ing)?|broke|caus(?:e[sd]?|ing)|prevent\w*|lead(?:s|ing) to|led to|result(?:s|ed|ing) in|ignored|(?:that|which) (?:made|makes|stop\w+|kept|hid\w*|disabl\w+)|(?:not|never|n't) work\w*)\b/i

/** A crash, lost data and their like. */
export const tellsOfSevereHarm = (text: string): boolean => SEVERE.test(text)

/** Whether a text says that something went wrong for users. */
export const tellsOfHarm = (text: string): boolean => SEVERE.test(text) || CONSEQUENCE.test(text)
