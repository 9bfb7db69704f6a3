name: Draftwright
description: Writes the notes of a draft release. No set-up, a list that is true, and hand edits that survive.
branding:
  icon: edit-3
  color: blue

inputs:
  token:
    description: 'The GitHub token. Drafting needs `contents: write`, `pull-requests: read` and `issues: read`.'
    default: ${{ github.token }}
  command:
    description: '`draft`, `prepare`, `announce` or `digest`.'
    default: draft
  version:
    description: A tag, a version (`1.2.0` finds `v1.2.0`), or `auto`, `patch`, `minor` or `major`. By default, the event decides.
  previous:
    description: The tag or ref to start from. By default, it is chosen.
  paths:
    description: Globs, one a line, with `!` for what does not ship. Only changes that touch them are listed. By default, the folder of the tag's package.
  config:
    description: The path of the config file. By default, the first of `.github/draftwright.yml`, `.github/release-drafter.yml` and `.github/release.yml`.
  dry-run:
    description: Write and send nothing. Works with a read-only token.
    default: 'false'
  create:
    description: With `false`, only fill a draft that exists.
    default: 'true'
  update-published:
    description: Allow editing the body of a published release.
    default: 'false'
  fail-on:
    description: Names of checks that fail the run once the draft is written, separated by commas or lines.
  format:
    description: 'For `draft`, one more file of the notes: `text`, `slack`, `whats-new` or `docx`. For `digest`, `markdown` or `slack`.'
  since:
    description: For `digest`, the first day (`2026-03-15`) or a span (`7d`).
  until:
    description: For `digest`, the last day. By default, now.
  time-zone:
    description: For `digest`, the time zone of those days, such as `Europe/Berlin`. By default, UTC.
  repositories:
    description: For `digest`, one `owner/name` a line. By default, this repository.
  group-by:
    description: For `digest`, `project` or `component`. By default, `project`.
  focus:
    description: For `digest`, what the language model should stress, in place of the config's `editor.focus`.
  slack-webhook:
    description: For `announce` and `digest`, the Slack webhook to post to. Keep it in a secret.
  discussion-category:
    description: For `announce`, the category of the Discussion to open.
  mirror-repository:
    description: For `announce`, the `owner/name` in which to open a locked issue with the notes.
  mirror-labels:
    description: For `announce`, the labels of that issue, one a line. They must exist in that repository.
  mirror-token:
    description: For `announce`, a token that may write issues in that repository. By default, `token`.
  jira-url:
    description: The address of your Jira site.
  jira-email:
    description: For Jira Cloud, the e-mail address that the token belongs to. Leave it out for Data Center.
  jira-token:
    description: A Jira API token or personal access token. Keep it in a secret.
  linear-key:
    description: A Linear API key. Keep it in a secret.
  linear-url:
    description: The address of Linear's API, if you reach it through a gateway.
  editor-url:
    description: The base address of a language model's API, such as `https://api.openai.com/v1`.
  editor-model:
    description: The model's name. Naming one turns the editor on.
  editor-key:
    description: The key for that API. Keep it in a secret.
  editor-protocol:
    description: '`openai` or `anthropic`. By default, `openai`.'

outputs:
  status:
    description: '`created`, `updated`, `unchanged`, `skipped` or `previewed`.'
  tag:
    description: The release's tag. When `prepare` does several packages, this and the next three have one line for each.
  previous-tag:
    description: Where the range starts. Empty for a first release.
  bump:
    description: 'What the changes call for: `major`, `minor`, `patch` or `none`.'
  next-version:
    description: The version that this bump gives after the last stable one.
  body:
    description: The draft's body, edits included. For `prepare`, the body of a release pull request; for `digest`, the digest.
  notes:
    description: The draft's body with its edits, and without Draftwright's hidden comments. Use it to post the notes elsewhere.
  notes-file:
    description: The path of a file with the notes, never shortened. For `prepare`, it holds the body of the release pull request.
  manifest-file:
    description: The path of a JSON file with every change of the range, listed or not, and the reason.
  formatted-file:
    description: The path of the file that `format` asked for. For `announce`, the Slack message.
  release-id:
    description: The release's id.
  release-url:
    description: The release's page.
  upload-url:
    description: Where to upload the release's assets.
  title:
    description: For `prepare`, the title of a release pull request.
  changed-files:
    description: For `prepare`, the files that it edited, one a line.
  discussion-url:
    description: For `announce`, the Discussion's page.
  issue-url:
    description: For `announce`, the mirror issue's page.

runs:
  using: node24
  main: dist/action.js
