const EMOJI = /^(?:\p{Extended_Pictographic}|\ufe0f|:\w+:)+ */u

/** A title of ours that stands beside the project's own headings. It loses its emoji if they have none. */
export const inStyleOf = (headings: readonly string[], title: string): string =>
  headings.length === 0 || headings.some((each) => EMOJI.test(each)) ? title : title.replace(EMOJI, '')
