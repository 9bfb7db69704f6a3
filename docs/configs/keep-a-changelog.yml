# The headings of Keep a Changelog (https://keepachangelog.com).
sections:
  - title: Added
    categories: [feature]
    exclude: { labels: [removal, removed] }
  - title: Changed
    categories: [breaking, performance]
    exclude: { labels: [removal, removed] }
  - title: Deprecated
    categories: [deprecation]
    exclude: { labels: [removal, removed] }
  - title: Removed
    labels: [removal, removed]
  - title: Fixed
    categories: [fix]
  - title: Security
    categories: [security]
  - title: Not notable
    categories: [docs, dependencies, chore]
    hidden: true

templates:
  heading: '### {{title}}'
  entry: '{{#breaking}}**Breaking:** {{/breaking}}{{note}} ({{references}})'

show:
  opening: false
  contributors: false
