import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  compareNumbers,
  compareVersions,
  defaultFamily,
  isCalendar,
  nextCalendarVersion,
  readFamilies,
  startCandidates,
  tagMeantBy
} from "./chunk-R3PN3OP5.js";
import {
  drafterTagPrefix
} from "./chunk-OBAK53DH.js";
import {
  UnknownRevisionError,
  descendantsOf,
  tipsOf
} from "./chunk-VX4Z6MKZ.js";
import {
  inBackground,
  oncePer
} from "./chunk-NM223FYW.js";
import {
  UsageError
} from "./chunk-OYNE7VMD.js";
import {
  isStable,
  numberAt,
  parseTag,
  respell,
  tagRef
} from "./chunk-X2FCUBHW.js";
import {
  __commonJS,
  __toESM
} from "./chunk-JWIMU4AK.js";

// node_modules/semver/internal/debug.js
var require_debug = __commonJS({
  "node_modules/semver/internal/debug.js"(exports, module) {
    "use strict";
    var debug = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {
    };
    module.exports = debug;
  }
});

// node_modules/semver/internal/constants.js
var require_constants = __commonJS({
  "node_modules/semver/internal/constants.js"(exports, module) {
    "use strict";
    var SEMVER_SPEC_VERSION = "2.0.0";
    var MAX_LENGTH = 256;
    var MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER || /* istanbul ignore next */
    9007199254740991;
    var MAX_SAFE_COMPONENT_LENGTH = 16;
    var MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6;
    var WHITESPACE_CHARACTERS = [
      "	",
      "\n",
      "\v",
      "\f",
      "\r",
      " ",
      "\xA0",
      "\u1680",
      "\u2000",
      "\u2001",
      "\u2002",
      "\u2003",
      "\u2004",
      "\u2005",
      "\u2006",
      "\u2007",
      "\u2008",
      "\u2009",
      "\u200A",
      "\u2028",
      "\u2029",
      "\u202F",
      "\u205F",
      "\u3000",
      "\uFEFF"
    ];
    var RELEASE_TYPES = [
      "major",
      "premajor",
      "minor",
      "preminor",
      "patch",
      "prepatch",
      "prerelease"
    ];
    module.exports = {
      MAX_LENGTH,
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_SAFE_INTEGER,
      WHITESPACE_CHARACTERS,
      RELEASE_TYPES,
      SEMVER_SPEC_VERSION,
      FLAG_INCLUDE_PRERELEASE: 1,
      FLAG_LOOSE: 2
    };
  }
});

// node_modules/semver/internal/re.js
var require_re = __commonJS({
  "node_modules/semver/internal/re.js"(exports, module) {
    "use strict";
    var {
      MAX_SAFE_COMPONENT_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      MAX_LENGTH
    } = require_constants();
    var debug = require_debug();
    exports = module.exports = {};
    var re = exports.re = [];
    var safeRe = exports.safeRe = [];
    var src = exports.src = [];
    var safeSrc = exports.safeSrc = [];
    var t = exports.t = {};
    var R = 0;
    var LETTERDASHNUMBER = "[a-zA-Z0-9-]";
    var safeRegexReplacements = [
      ["\\s", 1],
      ["\\d", MAX_LENGTH],
      [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
    ];
    var makeSafeRegex = (value) => {
      for (const [token, max] of safeRegexReplacements) {
        value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
      }
      return value;
    };
    var createToken = (name, value, isGlobal) => {
      const safe = makeSafeRegex(value);
      const index = R++;
      debug(name, index, value);
      t[name] = index;
      src[index] = value;
      safeSrc[index] = safe;
      re[index] = new RegExp(value, isGlobal ? "g" : void 0);
      safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
    };
    createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
    createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
    createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
    createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
    createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
    createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
    createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
    createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
    createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
    createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
    createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
    createToken("FULL", `^${src[t.FULLPLAIN]}$`);
    createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
    createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
    createToken("GTLT", "((?:<|>)?=?)");
    createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
    createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
    createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
    createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
    createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COERCEPLAIN", `${"(^|[^\\d])(\\d{1,"}${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
    createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
    createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
    createToken("COERCERTL", src[t.COERCE], true);
    createToken("COERCERTLFULL", src[t.COERCEFULL], true);
    createToken("LONETILDE", "(?:~>?)");
    createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
    exports.tildeTrimReplace = "$1~";
    createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
    createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("LONECARET", "(?:\\^)");
    createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
    exports.caretTrimReplace = "$1^";
    createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
    createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
    createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
    createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
    createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
    exports.comparatorTrimReplace = "$1$2$3";
    createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
    createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
    createToken("STAR", "(<|>)?=?\\s*\\*");
    createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
    createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
  }
});

// node_modules/semver/internal/parse-options.js
var require_parse_options = __commonJS({
  "node_modules/semver/internal/parse-options.js"(exports, module) {
    "use strict";
    var looseOption = Object.freeze({ loose: true });
    var emptyOpts = Object.freeze({});
    var parseOptions = (options) => {
      if (!options) {
        return emptyOpts;
      }
      if (typeof options !== "object") {
        return looseOption;
      }
      return options;
    };
    module.exports = parseOptions;
  }
});

// node_modules/semver/internal/identifiers.js
var require_identifiers = __commonJS({
  "node_modules/semver/internal/identifiers.js"(exports, module) {
    "use strict";
    var numeric = /^[0-9]+$/;
    var compareIdentifiers = (a, b) => {
      if (typeof a === "number" && typeof b === "number") {
        return a === b ? 0 : a < b ? -1 : 1;
      }
      const anum = numeric.test(a);
      const bnum = numeric.test(b);
      if (anum && bnum) {
        a = +a;
        b = +b;
      }
      return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
    };
    var rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
    module.exports = {
      compareIdentifiers,
      rcompareIdentifiers
    };
  }
});

// node_modules/semver/classes/semver.js
var require_semver = __commonJS({
  "node_modules/semver/classes/semver.js"(exports, module) {
    "use strict";
    var debug = require_debug();
    var { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants();
    var { safeRe: re, t } = require_re();
    var parseOptions = require_parse_options();
    var { compareIdentifiers } = require_identifiers();
    var isPrereleaseIdentifier = (prerelease, identifier) => {
      const identifiers = identifier.split(".");
      if (identifiers.length > prerelease.length) {
        return false;
      }
      for (let i = 0; i < identifiers.length; i++) {
        if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
          return false;
        }
      }
      return true;
    };
    var SemVer = class _SemVer {
      constructor(version, options) {
        options = parseOptions(options);
        if (version instanceof _SemVer) {
          if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) {
            return version;
          } else {
            version = version.version;
          }
        } else if (typeof version !== "string") {
          throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
        }
        if (version.length > MAX_LENGTH) {
          throw new TypeError(
            `version is longer than ${MAX_LENGTH} characters`
          );
        }
        debug("SemVer", version, options);
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
        if (!m) {
          throw new TypeError(`Invalid Version: ${version}`);
        }
        this.raw = version;
        this.major = +m[1];
        this.minor = +m[2];
        this.patch = +m[3];
        if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
          throw new TypeError("Invalid major version");
        }
        if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
          throw new TypeError("Invalid minor version");
        }
        if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
          throw new TypeError("Invalid patch version");
        }
        if (!m[4]) {
          this.prerelease = [];
        } else {
          this.prerelease = m[4].split(".").map((id) => {
            if (/^[0-9]+$/.test(id)) {
              const num = +id;
              if (num >= 0 && num < MAX_SAFE_INTEGER) {
                return num;
              }
            }
            return id;
          });
        }
        this.build = m[5] ? m[5].split(".") : [];
        this.format();
      }
      format() {
        this.version = `${this.major}.${this.minor}.${this.patch}`;
        if (this.prerelease.length) {
          this.version += `-${this.prerelease.join(".")}`;
        }
        return this.version;
      }
      toString() {
        return this.version;
      }
      compare(other) {
        debug("SemVer.compare", this.version, this.options, other);
        if (!(other instanceof _SemVer)) {
          if (typeof other === "string" && other === this.version) {
            return 0;
          }
          other = new _SemVer(other, this.options);
        }
        if (other.version === this.version) {
          return 0;
        }
        return this.compareMain(other) || this.comparePre(other);
      }
      compareMain(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.major < other.major) {
          return -1;
        }
        if (this.major > other.major) {
          return 1;
        }
        if (this.minor < other.minor) {
          return -1;
        }
        if (this.minor > other.minor) {
          return 1;
        }
        if (this.patch < other.patch) {
          return -1;
        }
        if (this.patch > other.patch) {
          return 1;
        }
        return 0;
      }
      comparePre(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        if (this.prerelease.length && !other.prerelease.length) {
          return -1;
        } else if (!this.prerelease.length && other.prerelease.length) {
          return 1;
        } else if (!this.prerelease.length && !other.prerelease.length) {
          return 0;
        }
        let i = 0;
        do {
          const a = this.prerelease[i];
          const b = other.prerelease[i];
          debug("prerelease compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      compareBuild(other) {
        if (!(other instanceof _SemVer)) {
          other = new _SemVer(other, this.options);
        }
        let i = 0;
        do {
          const a = this.build[i];
          const b = other.build[i];
          debug("build compare", i, a, b);
          if (a === void 0 && b === void 0) {
            return 0;
          } else if (b === void 0) {
            return 1;
          } else if (a === void 0) {
            return -1;
          } else if (a === b) {
            continue;
          } else {
            return compareIdentifiers(a, b);
          }
        } while (++i);
      }
      // preminor will bump the version up to the next minor release, and immediately
      // down to pre-release. premajor and prepatch work the same way.
      inc(release, identifier, identifierBase) {
        if (release.startsWith("pre")) {
          if (!identifier && identifierBase === false) {
            throw new Error("invalid increment argument: identifier is empty");
          }
          if (identifier) {
            const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
            if (!match || match[1] !== identifier) {
              throw new Error(`invalid identifier: ${identifier}`);
            }
          }
        }
        switch (release) {
          case "premajor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor = 0;
            this.major++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "preminor":
            this.prerelease.length = 0;
            this.patch = 0;
            this.minor++;
            this.inc("pre", identifier, identifierBase);
            break;
          case "prepatch":
            this.prerelease.length = 0;
            this.inc("patch", identifier, identifierBase);
            this.inc("pre", identifier, identifierBase);
            break;
          // If the input is a non-prerelease version, this acts the same as
          // prepatch.
          case "prerelease":
            if (this.prerelease.length === 0) {
              this.inc("patch", identifier, identifierBase);
            }
            this.inc("pre", identifier, identifierBase);
            break;
          case "release":
            if (this.prerelease.length === 0) {
              throw new Error(`version ${this.raw} is not a prerelease`);
            }
            this.prerelease.length = 0;
            break;
          case "major":
            if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) {
              this.major++;
            }
            this.minor = 0;
            this.patch = 0;
            this.prerelease = [];
            break;
          case "minor":
            if (this.patch !== 0 || this.prerelease.length === 0) {
              this.minor++;
            }
            this.patch = 0;
            this.prerelease = [];
            break;
          case "patch":
            if (this.prerelease.length === 0) {
              this.patch++;
            }
            this.prerelease = [];
            break;
          // This probably shouldn't be used publicly.
          // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
          case "pre": {
            const base = Number(identifierBase) ? 1 : 0;
            if (this.prerelease.length === 0) {
              this.prerelease = [base];
            } else {
              let i = this.prerelease.length;
              while (--i >= 0) {
                if (typeof this.prerelease[i] === "number") {
                  this.prerelease[i]++;
                  i = -2;
                }
              }
              if (i === -1) {
                if (identifier === this.prerelease.join(".") && identifierBase === false) {
                  throw new Error("invalid increment argument: identifier already exists");
                }
                this.prerelease.push(base);
              }
            }
            if (identifier) {
              let prerelease = [identifier, base];
              if (identifierBase === false) {
                prerelease = [identifier];
              }
              if (isPrereleaseIdentifier(this.prerelease, identifier)) {
                const prereleaseBase = this.prerelease[identifier.split(".").length];
                if (isNaN(prereleaseBase)) {
                  this.prerelease = prerelease;
                }
              } else {
                this.prerelease = prerelease;
              }
            }
            break;
          }
          default:
            throw new Error(`invalid increment argument: ${release}`);
        }
        this.raw = this.format();
        if (this.build.length) {
          this.raw += `+${this.build.join(".")}`;
        }
        return this;
      }
    };
    module.exports = SemVer;
  }
});

// node_modules/semver/functions/inc.js
var require_inc = __commonJS({
  "node_modules/semver/functions/inc.js"(exports, module) {
    "use strict";
    var SemVer = require_semver();
    var inc = (version, release, options, identifier, identifierBase) => {
      if (typeof options === "string") {
        identifierBase = identifier;
        identifier = options;
        options = void 0;
      }
      try {
        return new SemVer(
          version instanceof SemVer ? version.version : version,
          options
        ).inc(release, identifier, identifierBase).version;
      } catch (er) {
        return null;
      }
    };
    module.exports = inc;
  }
});

// src/versions/next.ts
var import_inc = __toESM(require_inc(), 1);
var BUMP_WORDS = ["auto", "patch", "minor", "major"];
function nextVersion(last, bump, family, today) {
  if (!last) return bump === "major" ? "1.0.0" : "0.1.0";
  if (isCalendar(last)) return nextCalendarVersion(last, family, today);
  if (last.numbers.length === 1) return String(numberAt(last, 0) + 1);
  const core = [0, 1, 2].map((at) => numberAt(last, at)).join(".");
  const next = ((0, import_inc.default)(isStable(last) ? core : `${core}-0`, bump === "none" ? "patch" : bump) ?? core).split(".");
  const length = next[2] === "0" ? last.numbers.length : Math.max(last.numbers.length, 3);
  return Array.from({ length }, (_, at) => next[at] ?? "0").join(".");
}
function nextPrerelease({ numbers, prerelease }) {
  const counted = prerelease.replace(
    /\d+$/,
    (digits) => String(Number(digits) + 1).padStart(digits.length, "0")
  );
  return numbers.join(".") + (counted === prerelease ? `${prerelease}.1` : counted);
}
var isAutomaticBuild = (tag) => /nightly|snapshot|canary|dev/i.test(tag.prerelease);
function promisedBump(from, to) {
  if (isCalendar(to) || to.numbers.length === 1) return null;
  if (numberAt(to, 0) !== numberAt(from, 0)) return "major";
  return numberAt(to, 1) === numberAt(from, 1) ? "patch" : "minor";
}
function nextOnBranch(branch, last, bump, family, today) {
  const wanted = parseTag(nextVersion(last, bump, family, today));
  const line = /(?:^|\D)(\d+\.\d+)(?:\D|$)/.exec(branch)?.[1];
  const isOvertaken = family.some((tag) => isStable(tag) && wanted && compareNumbers(tag, wanted) === 0);
  const isMaintenance = line === last.numbers.slice(0, 2).join(".") || isOvertaken;
  if (!isMaintenance || isCalendar(last)) return nextVersion(last, bump, family, today);
  const newestOfLine = family.find(
    (tag) => isStable(tag) && [0, 1].every((at) => numberAt(tag, at) === numberAt(last, at))
  );
  return nextVersion(newestOfLine ?? last, "patch", family, today);
}

// src/commands/choose-target.ts
async function chooseTarget(project, request, tags, families) {
  const { version = "auto", family: prefix = null } = request;
  const head = request.head ?? { revision: project.head.sha, branch: project.head.branch };
  const word = BUMP_WORDS.find((each) => each === version.toLowerCase());
  function named(name) {
    const tag = parseTag(name);
    if (!tag) {
      throw new UsageError(
        `"${version}" is no version. Give a tag or a version, such as v1.2.0, or auto, patch, minor or major.`
      );
    }
    const exists = tags.includes(name);
    const candidates = startCandidates(tag, families);
    const kind = candidates[0] && !isStable(candidates[0]) ? "prerelease" : "stable version";
    return {
      tag,
      exists,
      bump: null,
      revision: exists ? tagRef(name) : head.revision,
      sideBranch: null,
      prefix: tag.prefix,
      family: families.get(tag.family) ?? [],
      candidates,
      reason: `it is the highest ${kind} below ${name}`
    };
  }
  if (!word) {
    const typed = parseTag(version);
    const isAsTyped = !typed || tags.includes(version) && prefix === null;
    return named(isAsTyped ? version : tagMeantBy(typed, families, prefix).name);
  }
  const family = defaultFamily(families, prefix);
  const isDefault = head.branch !== null && head.branch === await project.history.defaultBranch();
  const highestHeld = async (among) => {
    const found = among.length > 0 && await project.history.firstContained(
      head.revision,
      among.map(({ name }) => tagRef(name))
    );
    return among.find(({ name }) => tagRef(name) === found);
  };
  const stable = family.filter(isStable);
  const last = isDefault ? stable[0] : await highestHeld(stable);
  if (word === "auto" && (!request.rolling || !last)) {
    const unfinished = family.filter(
      (tag) => !isStable(tag) && !isAutomaticBuild(tag) && (!last || compareVersions(tag, last) > 0)
    );
    const series = await highestHeld(
      unfinished.filter((tag) => !stable.some((done) => compareNumbers(done, tag) === 0))
    );
    const isStale = series && last && await project.history.firstContained(tagRef(last.name), [tagRef(series.name)]);
    const next = series && !isStale && respell(series, nextPrerelease(series));
    if (next && !tags.includes(next)) return named(next);
  }
  return {
    tag: null,
    exists: false,
    bump: word === "auto" ? null : word,
    revision: head.revision,
    sideBranch: isDefault ? null : head.branch ?? "HEAD",
    prefix: family[0]?.prefix ?? prefix ?? "",
    family,
    candidates: last ? stable.slice(stable.indexOf(last)) : [],
    reason: `it is the highest stable version${isDefault ? "" : ` that ${head.branch ?? "the commit"} contains`}`
  };
}

// src/commands/choose-range.ts
var STRAY_CHECK_DEPTH = 100;
async function chooseRange(project, request) {
  const { history, pulls, log } = project;
  log.progress("Choosing the range");
  const readRange = oncePer((base, head2) => history.range(base, head2, pulls.prefetch));
  if (request.previous && request.version && [request.previous, request.version].every(parseTag)) {
    const [base, head2] = [tagRef(request.previous), tagRef(request.version)];
    void inBackground(Promise.all([readRange(base, head2), history.resolve([base])]));
  }
  const tags = await history.tags();
  const families = readFamilies(tags);
  const isPlainTag = tags.includes(request.version ?? "");
  const family = request.family ?? (isPlainTag ? null : drafterTagPrefix(await project.config));
  const target = await chooseTarget(project, { ...request, family }, tags, families);
  const given = request.previous === void 0 ? null : spellStart(request.previous, target, tags, families);
  const { start, commits } = given ? await takeStart(project, given, target, readRange) : await findStart(project, target, readRange);
  log.info(
    start ? `Starting from ${start.name}: ${start.reason}.` : "No earlier version is tagged, so the notes cover all history."
  );
  const [head] = commits.length > 0 ? tipsOf(commits) : await headCommit(project, target.revision);
  if (!head) throw new UnknownRevisionError(target.revision);
  const passedOver = given ? 0 : target.candidates.findIndex(({ name }) => name === start?.name);
  const lastStable = target.candidates.slice(Math.max(0, passedOver)).find((tag) => tag.prerelease === "") ?? null;
  return { target, start, lastStable, head, commits };
}
async function headCommit({ history }, revision) {
  const [sha] = await history.resolve([revision]);
  return sha ? history.commits([sha]) : [];
}
function spellStart(previous, target, tags, families) {
  const typed = parseTag(previous);
  const name = tags.includes(previous) || !typed ? previous : tagMeantBy(typed, families, target.prefix || null).name;
  return tags.includes(name) ? { name, revision: tagRef(name) } : { name: previous, revision: previous };
}
async function takeStart({ history }, { name, revision }, target, readRange) {
  const [[sha], { commits }] = await Promise.all([
    history.resolve([revision]),
    readRange(revision, target.revision)
  ]);
  if (!sha) throw new UnknownRevisionError(name);
  return { start: { name, sha, reason: "it was named as the start" }, commits };
}
async function findStart({ history }, target, readRange) {
  let { candidates, reason } = target;
  for (; ; ) {
    const [best, ...lower] = candidates;
    if (!best) return { start: null, ...await readRange(null, target.revision) };
    const [{ commits, mergeBase }, [sha, ...shas]] = await Promise.all([
      readRange(tagRef(best.name), target.revision),
      history.resolve(candidates.slice(0, STRAY_CHECK_DEPTH).map(({ name }) => tagRef(name)))
    ]);
    if (!sha) throw new UnknownRevisionError(best.name);
    const after = mergeBase === null ? new Set(commits.map((commit) => commit.sha)) : descendantsOf(mergeBase, commits);
    if (target.exists) for (const tip of tipsOf(commits)) after.delete(tip.sha);
    const later = shas.findIndex((other) => other !== null && after.has(other));
    if (later < 0) return { start: { name: best.name, sha, reason }, commits };
    candidates = lower.slice(later);
    reason = `it was tagged after ${best.name}, which is a stray`;
  }
}

// src/commands/later-commits.ts
var LATER_COMMITS = { api: 300, clone: 5e3 };
async function readLaterCommits({ history }, head) {
  const branch = await history.defaultBranch();
  try {
    return branch ? await history.firstCommits(head, `refs/heads/${branch}`, LATER_COMMITS[history.source]) : [];
  } catch (error) {
    if (error instanceof UnknownRevisionError) return [];
    throw error;
  }
}

export {
  require_debug,
  require_constants,
  require_re,
  require_parse_options,
  require_semver,
  BUMP_WORDS,
  nextVersion,
  nextPrerelease,
  promisedBump,
  nextOnBranch,
  chooseRange,
  LATER_COMMITS,
  readLaterCommits
};
