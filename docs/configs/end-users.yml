# For people who use the product and never see its code: no numbers, no names, no chores.
sections:
  - title: Before you upgrade
    categories: [breaking, deprecation]
  - title: New
    categories: [feature]
  - title: Improved
    categories: [performance]
  - title: Fixed
    categories: [security, fix]
  - title: Internal
    categories: [docs, dependencies, chore]
    hidden: true

templates:
  entry: '{{note}}'

show:
  opening: false
  contributors: false
  compare-link: false
