#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  escapeLogText,
  maskSecrets
} from "./chunks/chunk-M6YPFKSO.js";
import {
  ALL_SETTINGS,
  SETTINGS,
  noticeIgnored,
  secretsIn,
  settingIn,
  variableOf
} from "./chunks/chunk-OAVCE34R.js";
import {
  suggestSpelling
} from "./chunks/chunk-TE6YTXRH.js";
import "./chunks/chunk-O565AWLQ.js";
import "./chunks/chunk-XYOVC2WM.js";
import {
  UsageError,
  describeFailure
} from "./chunks/chunk-NWKKIXTS.js";
import "./chunks/chunk-JWIMU4AK.js";

// src/cli/main.ts
import { setFlagsFromString } from "node:v8";

// src/cli/run.ts
import { resolve } from "node:path";
import { parseArgs } from "node:util";

// src/cli/commands.ts
var COMMANDS = {
  preview: {
    summary: "Print the notes of a release, or of what is unreleased",
    load: () => import("./chunks/preview-command-YECUGMEL.js")
  },
  init: {
    summary: "Look at a clone, and write the workflow for it",
    load: () => import("./chunks/init-command-QN2BGP3P.js")
  },
  prepare: {
    summary: "Set the version in its files, and add the release to the changelog",
    load: () => import("./chunks/prepare-command-3MQ5NRWK.js")
  },
  announce: {
    summary: "Tell Slack or a Discussion of a published release",
    load: () => import("./chunks/announce-command-6LWAXDSW.js")
  },
  digest: { summary: "Print what changed between two dates", load: () => import("./chunks/digest-command-N3E7ALRZ.js") },
  classify: {
    summary: "Sort the changes that come as JSON Lines on stdin",
    load: () => import("./chunks/classify-command-YQA5OREX.js")
  }
};
var SHARED = {
  directory: { short: "C", value: "DIR", description: "The repository. By default, the current folder." },
  config: { value: "FILE", description: "The config file. By default, it is searched for." },
  offline: { description: "Use git alone, even with a token in GH_TOKEN or GITHUB_TOKEN." }
};
function optionsOf(command) {
  return {
    ...command.options,
    ...Object.fromEntries(command.shared.map((name) => [name, SHARED[name]])),
    help: { short: "h", description: "Show this help." }
  };
}

// src/cli/help.ts
function columns(rows) {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
function mainHelp() {
  return `Usage: draftwright COMMAND [OPTIONS]

Writes release notes from what shipped. It never publishes, tags or pushes.

Commands:
${columns(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}

Run "draftwright COMMAND --help" for a command's options, or "draftwright --version".
`;
}
function commandHelp(name, summary, command) {
  const rows = Object.entries(optionsOf(command)).map(
    ([option, { short, value, description }]) => [
      `${short ? `-${short}, ` : "    "}--${option}${value ? ` ${value}` : ""}`,
      description
    ]
  );
  const usage = ["draftwright", name, command.arguments, "[OPTIONS]"].filter(Boolean).join(" ");
  return `Usage: ${usage}

${summary}.

Options:
${columns(rows)}
`;
}

// src/cli/run.ts
async function runCommandLine(args, log) {
  const leading = args[0] === "-C" ? args.slice(0, 2) : [];
  const [name, ...rest] = args.slice(leading.length);
  if (name === void 0) throw new UsageError(`A command is missing.

${mainHelp().trimEnd()}`);
  if (["--help", "-h", "help"].includes(name)) return mainHelp();
  if (["--version", "-v", "-V"].includes(name)) return `${"1.0.0"}
`;
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : void 0;
  if (!entry)
    throw new UsageError(`There is no command "${name}". ${suggestSpelling(name, Object.keys(COMMANDS))}`);
  const { command } = await entry.load();
  const { values, positionals } = readArguments(name, command, [...leading, ...rest]);
  if (values.has("help")) return commandHelp(name, entry.summary, command);
  const option = (key) => values.get(key)?.at(-1);
  const directory = resolve(option("directory") ?? ".");
  const opening = { configPath: option("config"), offline: values.has("offline"), log };
  noticeIgnoredSettings(name, opening.offline, log);
  return command.run({
    positionals,
    option,
    options: (key) => values.get(key) ?? [],
    flag: (key) => values.has(key),
    directory,
    openProject: async (other = directory) => (await import("./chunks/open-CFE3VHSP.js")).openFolder(other, opening),
    openRemote: async (fullName) => (await import("./chunks/open-CFE3VHSP.js")).openByName(fullName, opening),
    log
  });
}
function noticeIgnoredSettings(command, offline, log) {
  const used = SETTINGS[command];
  if (!used) return;
  const ignored = ALL_SETTINGS.filter(
    (name) => settingIn(process.env, name) && (offline || !used.includes(name))
  );
  noticeIgnored(offline ? `${command} --offline` : command, ignored.map(variableOf), log);
}
function readArguments(name, command, args) {
  const known = optionsOf(command);
  const options = Object.fromEntries(
    Object.entries(known).map(([key, { value, short }]) => [
      key,
      { type: value ? "string" : "boolean", ...short && { short } }
    ])
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values = /* @__PURE__ */ new Map();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const option = Object.hasOwn(known, token.name) ? known[token.name] : void 0;
    if (!option) {
      throw new UsageError(
        `${name} has no option ${token.rawName}. ${suggestSpelling(
          token.rawName,
          Object.keys(known).map((key) => `--${key}`)
        )}`
      );
    }
    const lacksValue = token.value === void 0 || !token.inlineValue && token.value.startsWith("--");
    if (option.value && lacksValue)
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${option.value}.`);
    if (!option.value && token.value !== void 0) throw new UsageError(`${token.rawName} takes no value.`);
    values.set(token.name, [...values.get(token.name) ?? [], token.value ?? ""]);
  }
  const extra = positionals[command.maxPositionals];
  if (extra !== void 0)
    throw new UsageError(`"${extra}" is one argument too many. Run "draftwright ${name} --help".`);
  return { values, positionals };
}

// src/cli/terminal.ts
var ERASE_LINE = "\r\x1B[K";
function terminalLog(stream = process.stderr) {
  const secrets = secretsIn(process.env);
  const safe = (message) => escapeLogText(maskSecrets(message, secrets));
  const stop = () => {
    if (stream.isTTY) stream.write(ERASE_LINE);
  };
  const say = (message) => {
    stop();
    stream.write(`${safe(message)}
`);
  };
  return {
    stop,
    progress(message) {
      stop();
      if (stream.isTTY) stream.write(`${safe(message)}\u2026`.slice(0, (stream.columns || 80) - 1));
    },
    info(message) {
      if (stream.isTTY) say(message);
    },
    notice(message) {
      say(`notice: ${message}`);
    },
    warn(message) {
      say(`warning: ${message}`);
    },
    fail(message) {
      say(`draftwright: ${message}`);
    }
  };
}

// src/cli/main.ts
if (process.versions.node.startsWith("20.")) setFlagsFromString("--no-regexp-tier-up --no-turbofan");
var terminal = terminalLog();
process.stdout.on("error", (error) => process.exit(error.code === "EPIPE" ? 0 : 1));
try {
  const output = await runCommandLine(process.argv.slice(2), terminal);
  terminal.stop();
  process.stdout.write(output);
} catch (error) {
  terminal.fail(describeFailure(error, process.argv[2] ?? ""));
  process.stderr.write("", () => process.exit(error instanceof UsageError ? 2 : 1));
}
