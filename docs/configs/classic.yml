# The plain look: every feature, fix and documentation change in view, each on a line with its author.
fold:
  docs: false
  minor: false
  long-sections: false
join: false

credit:
  repeat: true

show:
  first-release: false
  other-changes: false

# Titles and default headings, whatever the changelog and earlier releases say.
written-notes: false
learn: false
