/** A published body with all that people put in one, as a browser saves it. */
export const EDITED_BODY =
  `<p align="center"><img src="https://example.com/banner.png" alt="The new dashboard"></p>

Reports are **much** faster now. Read the [upgrade guide](docs/upgrade.md), or ask @acme/support.

> [!WARNING]
> Back up your data
> before you upgrade.

<!-- draftwright:begin format=1 state=abc -->

## 💥 Breaking changes

- **config:** Tidy the options (#41) by @ada

  Rename \`out\` to \`output\`:

  \`\`\`yaml
  output: dist # not #41
  \`\`\`

## ✨ Features

- Save reports as CSV & ~~XLS~~ _XLSX_ (#38) by @grace
  - Press <kbd>Ctrl</kbd>+<kbd>S</kbd>
- Keep \`a < b\` as it is (1a2b3c4)

<details><summary>📦 Dependencies (1)</summary>

- Bump yaml from 2.1.0 to 2.3.1 (#37)

</details>

<!-- draftwright:end -->

<h2>How to upgrade</h2>

1. Stop the server
2. Run the installer

| Platform | File |
| --- | --- |
| Linux | \`widget.tar.gz\` |

**Full changelog**: https://github.com/acme/widget/compare/v1.0.0...v1.1.0
`.replaceAll('\n', '\r\n')
