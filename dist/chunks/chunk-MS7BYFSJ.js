import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  isStable,
  numberAt,
  parseTag,
  respell
} from "./chunk-X2FCUBHW.js";
import {
  compareText,
  groupBy,
  unique
} from "./chunk-XYOVC2WM.js";
import {
  __commonJS,
  __toESM
} from "./chunk-5EKIQQTW.js";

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

// src/versions/calendar.ts
var isPadded = (part) => /^0\d/.test(part ?? "");
var isWholeDate = (tag) => /^20\d\d[01]\d[0-3]\d$/.test(tag.numbers[0] ?? "");
function isCalendar(tag) {
  if (isWholeDate(tag)) return true;
  const year = numberAt(tag, 0);
  return tag.numbers.length > 1 && (year >= 1990 && year < 2200 || year >= 10 && year < 100 && isPadded(tag.numbers[1]));
}
function nextCalendarVersion(last, family, today) {
  const siblings = [last, ...family.filter(isCalendar)];
  const year = today.getUTCFullYear() % (numberAt(last, 0) < 100 ? 100 : 1e4);
  const [month, day] = [today.getUTCMonth() + 1, today.getUTCDate()];
  const date = isWholeDate(last) ? [year * 1e4 + month * 100 + day] : [year, month, day].slice(0, dateParts(last, siblings));
  const ahead = date.map((part, at) => part - numberAt(last, at)).find((difference) => difference !== 0) ?? 0;
  if (ahead <= 0) return [...last.numbers.slice(0, date.length), numberAt(last, date.length) + 1].join(".");
  const pads = siblings.some((tag) => tag.numbers.slice(1, 3).some(isPadded));
  const spelt = date.map((part) => String(part).padStart(pads ? 2 : 1, "0"));
  const alwaysCounts = siblings.every((tag) => tag.numbers.length > date.length);
  const firstCount = siblings.some((tag) => numberAt(tag, date.length) === 0) ? 0 : 1;
  return [...spelt, ...alwaysCounts ? [firstCount] : []].join(".");
}
function dateParts(last, siblings) {
  const within = (at, most) => siblings.every((tag) => numberAt(tag, at) >= 1 && numberAt(tag, at) <= most);
  if (!within(1, 12)) return 1;
  const looksLikeDay = siblings.some((tag) => isPadded(tag.numbers[2]) || numberAt(tag, 2) > 3);
  return last.numbers.length > 2 && within(2, 31) && looksLikeDay ? 3 : 2;
}

// src/versions/order.ts
var STAGES = [
  ["alpha", "a"],
  ["beta", "b"],
  ["milestone", "m"],
  ["pre", "preview", "prerelease"],
  ["rc", "cr", "c"]
];
function compareVersions(a, b) {
  return compareNumbers(a, b) || compareNaturally(a.revision, b.revision) || Number(isStable(a)) - Number(isStable(b)) || compareNaturally(withStageRanks(a.prerelease), withStageRanks(b.prerelease)) || compareNaturally(a.build, b.build);
}
var compareTags = (a, b) => compareVersions(a, b) || compareText(a.name, b.name);
function compareNumbers(a, b) {
  for (let at = 0; at < Math.max(a.numbers.length, b.numbers.length); at++) {
    const difference = numberAt(a, at) - numberAt(b, at);
    if (difference !== 0) return difference;
  }
  return 0;
}
function withStageRanks(prerelease) {
  return prerelease.toLowerCase().replace(/[a-z]+/g, (word) => {
    const stage = STAGES.findIndex((words) => words.includes(word));
    return stage < 0 ? word : "zz".padEnd(stage + 3, "z");
  });
}
function compareNaturally(a, b) {
  if (a === b) return 0;
  const [left = [], right = []] = [a, b].map(
    (text) => text.toLowerCase().match(/\d+|[a-z]+/g) ?? []
  );
  for (const [at, token] of left.entries()) {
    const other = right[at];
    if (other === void 0) return 1;
    const [isNumber, isOtherNumber] = [/^\d/.test(token), /^\d/.test(other)];
    const difference = isNumber && isOtherNumber ? Number(token) - Number(other) : Number(isOtherNumber) - Number(isNumber) || compareText(token, other);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

// src/versions/next.ts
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

// src/versions/families.ts
function readFamilies(names) {
  const families = groupBy(
    names.flatMap((name) => parseTag(name) ?? []),
    (tag) => tag.family
  );
  return new Map(
    [...families].map(([family, tags]) => [family, withoutMoving(tags).sort((a, b) => compareTags(b, a))])
  );
}
function withoutMoving(family) {
  const versions = new Set(family.map((tag) => tag.version));
  const hasDots = family.some((tag) => tag.numbers.length > 1 && !isWholeDate(tag));
  return family.filter((tag) => tag.numbers.length === 1 ? !hasDots : !versions.has(`${tag.version}.0`));
}
function isMoving(tag, names) {
  const family = names.flatMap((name) => parseTag(name) ?? []).filter((other) => other.family === tag.family);
  return !withoutMoving([tag, ...family]).includes(tag);
}
function defaultFamily(families, prefix) {
  const fitting = [...families].filter(([, [tag]]) => prefix === null || tag?.prefix === prefix);
  const [largest = []] = fitting.sort(([aKey, a], [bKey, b]) => b.length - a.length || compareText(aKey, bKey)).map(([, tags]) => tags);
  const plain2 = families.get(`${prefix ?? ""}*`) ?? [];
  const isOutgrown = plain2.length * 5 < largest.length && plain2.every((tag) => largest.some((other) => compareVersions(other, tag) >= 0));
  return plain2.length === 0 || isOutgrown ? largest : plain2;
}
function tagMeantBy(typed, families, prefix) {
  const isBare = typed.family === "*";
  const own = families.get(typed.family) ?? [];
  const family = isBare ? defaultFamily(families, prefix) : own;
  const existing = own.find((tag) => tag.name === typed.name) ?? family.find((tag) => compareVersions(tag, typed) === 0);
  if (existing) return { name: existing.name, exists: true };
  const [latest] = family;
  if (!latest) return { name: (isBare ? prefix ?? "" : "") + typed.name, exists: false };
  return { name: isBare && typed.v === "" ? respell(latest, typed.version) : typed.name, exists: false };
}
function startCandidates(tag, families) {
  const lower = (families.get(tag.family) ?? []).filter((other) => compareVersions(other, tag) < 0);
  const earlierPrereleases = lower.filter(
    (other) => !isStable(tag) && !isStable(other) && compareNumbers(other, tag) === 0
  );
  const stable = lower.filter(isStable);
  return stable.length === 0 && !isStable(tag) ? lower : [...earlierPrereleases, ...stable];
}
function unfinishedPrereleases(family, last) {
  const above = family.filter((tag) => !last || compareVersions(tag, last) > 0);
  const stable = above.filter(isStable);
  return above.filter(
    (tag) => !isStable(tag) && !isAutomaticBuild(tag) && !stable.some((done) => compareNumbers(done, tag) === 0)
  );
}

// src/manifests/package-folder.ts
import { posix } from "node:path";
var NAMING_MANIFESTS = ["package.json", "Cargo.toml", "pyproject.toml", "setup.cfg", "go.mod", "Chart.yaml"];
var NOT_SHIPPED = /(?:^|\/)(?:\.[^/]*|node_modules|vendor|third_party|(?:__)?(?:tests?|fixtures?)(?:__)?|testdata|examples?|playgrounds?|docs?)(?:\/|$)/;
var GENERIC = /^(?:releases?|rel|version|ver|v|r|build|tag|stable)$/i;
function packageNameOf(prefix) {
  const name = prefix.replace(/[-_/@.]v?$/i, "");
  return GENERIC.test(name) ? "" : name;
}
function folderCandidates(paths) {
  const shipped = paths.filter((path) => !NOT_SHIPPED.test(posix.dirname(`/${path}`)));
  const folders = new Set(paths.map((path) => posix.dirname(path)));
  for (const folder of folders) folders.add(posix.dirname(folder));
  return {
    manifests: shipped.filter((path) => NAMING_MANIFESTS.includes(posix.basename(path))),
    folders: [...folders].filter((folder) => folder !== ".")
  };
}
var plain = (name) => name.toLowerCase().replace(/[-_.]+/g, "-");
var depthOf = (folder) => folder === "." ? 0 : folder.split("/").length;
var shallowest = (folders) => unique(folders).sort((a, b) => depthOf(a) - depthOf(b) || compareText(a, b));
function pickPackageFolder(name, manifestNames, folders, repositoryName) {
  const declaring = (test) => shallowest(
    [...manifestNames].flatMap(
      ([path, declared2]) => declared2 && test(plain(declared2)) ? posix.dirname(path) : []
    )
  );
  if (folders.includes(name) && manifestNames.has(`${name}/go.mod`)) return name;
  const exact = declaring((declared2) => declared2 === plain(name));
  const unscoped = declaring((declared2) => declared2.replace(/\/v\d+$/, "").endsWith(`/${plain(name)}`));
  const declared = exact.length > 0 ? exact : unscoped;
  if (declared.length > 0) return declared.find((folder) => folder !== ".") ?? null;
  if (plain(name) === plain(repositoryName ?? "")) return null;
  const tail = plain(name).replace(/^@[^/]*\//, "");
  const named = folders.filter((folder) => `/${plain(folder)}`.endsWith(`/${tail}`));
  return shallowest(named.filter((folder) => !NOT_SHIPPED.test(posix.dirname(`/${folder}`))))[0] ?? null;
}

// src/manifests/names.ts
var MANIFEST_NAMES = [
  "package.json",
  "Cargo.toml",
  "pyproject.toml",
  "setup.cfg",
  "setup.py",
  "go.mod",
  "Chart.yaml",
  "Directory.Build.props",
  "src/Directory.Build.props",
  "gradle.properties",
  "build.gradle",
  "build.gradle.kts",
  "tauri.conf.json",
  "src-tauri/tauri.conf.json",
  "VERSION",
  "VERSION.txt",
  "version.txt"
];

export {
  isCalendar,
  require_debug,
  require_constants,
  require_re,
  require_parse_options,
  require_semver,
  compareVersions,
  compareTags,
  compareNumbers,
  BUMP_WORDS,
  nextVersion,
  nextPrerelease,
  promisedBump,
  nextOnBranch,
  readFamilies,
  isMoving,
  defaultFamily,
  tagMeantBy,
  startCandidates,
  unfinishedPrereleases,
  packageNameOf,
  folderCandidates,
  pickPackageFolder,
  MANIFEST_NAMES
};
