import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  applyEdits,
  findVersions,
  inFile,
  isLeftAlone,
  openCheckout
} from "./chunk-LVEHCT4W.js";
import {
  mergeBody
} from "./chunk-FO6H6EAD.js";
import {
  DATE,
  bodyOf,
  changelogPaths,
  chooseRange,
  collectRelease,
  dateLike,
  isBlank,
  isDefinition,
  isOurs,
  linesOf,
  outlineOf,
  packagePaths,
  renderDocument,
  subheadingsOf,
  topicOf,
  visibleTitle,
  wordsOf
} from "./chunk-TY6GGUSQ.js";
import {
  BUMP_WORDS,
  MANIFEST_NAMES,
  compareTags,
  compareVersions,
  packageNameOf,
  require_constants,
  require_debug,
  require_parse_options,
  require_re,
  require_semver
} from "./chunk-MS7BYFSJ.js";
import {
  foldOpening,
  printDocument,
  releaseName
} from "./chunk-6WUWGSXD.js";
import {
  composeNotes
} from "./chunk-F6IETZNG.js";
import {
  isStable,
  parseTag,
  respell
} from "./chunk-X2FCUBHW.js";
import {
  printLink
} from "./chunk-CGRC5RRD.js";
import {
  END_MARKER,
  TOP,
  chooseMarkers,
  citations,
  fingerprint,
  joinBlocks,
  kindOf,
  piecesOf,
  printBeginMarker,
  readBeginMarker,
  readBlocks
} from "./chunk-EPSXAQV5.js";
import {
  defaultConfig
} from "./chunk-ZPBKP5TB.js";
import {
  captures,
  declare,
  jsonFields,
  lineAt,
  listTomlFields,
  replaceSpans,
  tomlFields
} from "./chunk-5Z4L5LFM.js";
import {
  asPython,
  asRuby,
  asSemver,
  isPlaceholder,
  isUnderWay,
  sameVersion
} from "./chunk-YMXJRHXG.js";
import {
  shortSha
} from "./chunk-YMIKCGLZ.js";
import {
  require_picomatch
} from "./chunk-6F25GUOE.js";
import {
  isListed
} from "./chunk-5RI33DO7.js";
import {
  lazy
} from "./chunk-4TRAUINY.js";
import {
  count,
  escapeRegExp,
  joinWithAnd,
  nameSome
} from "./chunk-O565AWLQ.js";
import {
  DraftwrightError
} from "./chunk-OYNE7VMD.js";
import {
  printTitle
} from "./chunk-W32ZSDJ7.js";
import {
  decodeText,
  toLf
} from "./chunk-DFLYCS6R.js";
import {
  groupBy,
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  __commonJS,
  __toESM
} from "./chunk-5EKIQQTW.js";

// node_modules/semver/internal/lrucache.js
var require_lrucache = __commonJS({
  "node_modules/semver/internal/lrucache.js"(exports, module) {
    "use strict";
    var LRUCache = class {
      constructor() {
        this.max = 1e3;
        this.map = /* @__PURE__ */ new Map();
      }
      get(key) {
        const value = this.map.get(key);
        if (value === void 0) {
          return void 0;
        } else {
          this.map.delete(key);
          this.map.set(key, value);
          return value;
        }
      }
      delete(key) {
        return this.map.delete(key);
      }
      set(key, value) {
        const deleted = this.delete(key);
        if (!deleted && value !== void 0) {
          if (this.map.size >= this.max) {
            const firstKey = this.map.keys().next().value;
            this.delete(firstKey);
          }
          this.map.set(key, value);
        }
        return this;
      }
    };
    module.exports = LRUCache;
  }
});

// node_modules/semver/functions/compare.js
var require_compare = __commonJS({
  "node_modules/semver/functions/compare.js"(exports, module) {
    "use strict";
    var SemVer = require_semver();
    var compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
    module.exports = compare;
  }
});

// node_modules/semver/functions/eq.js
var require_eq = __commonJS({
  "node_modules/semver/functions/eq.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var eq = (a, b, loose) => compare(a, b, loose) === 0;
    module.exports = eq;
  }
});

// node_modules/semver/functions/neq.js
var require_neq = __commonJS({
  "node_modules/semver/functions/neq.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var neq = (a, b, loose) => compare(a, b, loose) !== 0;
    module.exports = neq;
  }
});

// node_modules/semver/functions/gt.js
var require_gt = __commonJS({
  "node_modules/semver/functions/gt.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var gt = (a, b, loose) => compare(a, b, loose) > 0;
    module.exports = gt;
  }
});

// node_modules/semver/functions/gte.js
var require_gte = __commonJS({
  "node_modules/semver/functions/gte.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var gte = (a, b, loose) => compare(a, b, loose) >= 0;
    module.exports = gte;
  }
});

// node_modules/semver/functions/lt.js
var require_lt = __commonJS({
  "node_modules/semver/functions/lt.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var lt = (a, b, loose) => compare(a, b, loose) < 0;
    module.exports = lt;
  }
});

// node_modules/semver/functions/lte.js
var require_lte = __commonJS({
  "node_modules/semver/functions/lte.js"(exports, module) {
    "use strict";
    var compare = require_compare();
    var lte = (a, b, loose) => compare(a, b, loose) <= 0;
    module.exports = lte;
  }
});

// node_modules/semver/functions/cmp.js
var require_cmp = __commonJS({
  "node_modules/semver/functions/cmp.js"(exports, module) {
    "use strict";
    var eq = require_eq();
    var neq = require_neq();
    var gt = require_gt();
    var gte = require_gte();
    var lt = require_lt();
    var lte = require_lte();
    var cmp = (a, op, b, loose) => {
      switch (op) {
        case "===":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a === b;
        case "!==":
          if (typeof a === "object") {
            a = a.version;
          }
          if (typeof b === "object") {
            b = b.version;
          }
          return a !== b;
        case "":
        case "=":
        case "==":
          return eq(a, b, loose);
        case "!=":
          return neq(a, b, loose);
        case ">":
          return gt(a, b, loose);
        case ">=":
          return gte(a, b, loose);
        case "<":
          return lt(a, b, loose);
        case "<=":
          return lte(a, b, loose);
        default:
          throw new TypeError(`Invalid operator: ${op}`);
      }
    };
    module.exports = cmp;
  }
});

// node_modules/semver/classes/comparator.js
var require_comparator = __commonJS({
  "node_modules/semver/classes/comparator.js"(exports, module) {
    "use strict";
    var ANY = /* @__PURE__ */ Symbol("SemVer ANY");
    var Comparator = class _Comparator {
      static get ANY() {
        return ANY;
      }
      constructor(comp, options) {
        options = parseOptions(options);
        if (comp instanceof _Comparator) {
          if (comp.loose === !!options.loose) {
            return comp;
          } else {
            comp = comp.value;
          }
        }
        comp = comp.trim().split(/\s+/).join(" ");
        debug("comparator", comp, options);
        this.options = options;
        this.loose = !!options.loose;
        this.parse(comp);
        if (this.semver === ANY) {
          this.value = "";
        } else {
          this.value = this.operator + this.semver.version;
        }
        debug("comp", this);
      }
      parse(comp) {
        const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
        const m = comp.match(r);
        if (!m) {
          throw new TypeError(`Invalid comparator: ${comp}`);
        }
        this.operator = m[1] !== void 0 ? m[1] : "";
        if (this.operator === "=") {
          this.operator = "";
        }
        if (!m[2]) {
          this.semver = ANY;
        } else {
          this.semver = new SemVer(m[2], this.options.loose);
        }
      }
      toString() {
        return this.value;
      }
      test(version) {
        debug("Comparator.test", version, this.options.loose);
        if (this.semver === ANY || version === ANY) {
          return true;
        }
        if (typeof version === "string") {
          try {
            version = new SemVer(version, this.options);
          } catch (er) {
            return false;
          }
        }
        return cmp(version, this.operator, this.semver, this.options);
      }
      intersects(comp, options) {
        if (!(comp instanceof _Comparator)) {
          throw new TypeError("a Comparator is required");
        }
        if (this.operator === "") {
          if (this.value === "") {
            return true;
          }
          return new Range(comp.value, options).test(this.value);
        } else if (comp.operator === "") {
          if (comp.value === "") {
            return true;
          }
          return new Range(this.value, options).test(comp.semver);
        }
        options = parseOptions(options);
        if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) {
          return false;
        }
        if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) {
          return false;
        }
        if (this.operator.startsWith(">") && comp.operator.startsWith(">")) {
          return true;
        }
        if (this.operator.startsWith("<") && comp.operator.startsWith("<")) {
          return true;
        }
        if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) {
          return true;
        }
        if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) {
          return true;
        }
        if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) {
          return true;
        }
        return false;
      }
    };
    module.exports = Comparator;
    var parseOptions = require_parse_options();
    var { safeRe: re, t } = require_re();
    var cmp = require_cmp();
    var debug = require_debug();
    var SemVer = require_semver();
    var Range = require_range();
  }
});

// node_modules/semver/internal/trim-comparator-whitespace.js
var require_trim_comparator_whitespace = __commonJS({
  "node_modules/semver/internal/trim-comparator-whitespace.js"(exports, module) {
    "use strict";
    var {
      MAX_LENGTH,
      MAX_SAFE_BUILD_LENGTH,
      WHITESPACE_CHARACTERS
    } = require_constants();
    var whitespace = new Uint8Array(65536);
    for (const char of WHITESPACE_CHARACTERS) {
      whitespace[char.charCodeAt(0)] = 1;
    }
    var isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
    var isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
    var isDigit = (char) => char !== void 0 && char >= "0" && char <= "9";
    var isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
    var isIdentifierCharacter = (char) => isDigit(char) || isLetter(char) || char === "-";
    var isVersionStart = (char) => isDigit(char) || char === "x" || char === "X" || char === "*";
    var findDigitsEndIndex = (range, start, limit, digitRuns) => {
      if (!isDigit(range[start])) {
        return start;
      }
      if (start >= digitRuns.start && start < digitRuns.end) {
        return Math.min(start + limit, digitRuns.end);
      }
      if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
        return Math.min(start + limit, digitRuns.previousEnd);
      }
      let end = start + 1;
      while (isDigit(range[end])) {
        end++;
      }
      digitRuns.previousStart = digitRuns.start;
      digitRuns.previousEnd = digitRuns.end;
      digitRuns.start = start;
      digitRuns.end = end;
      return Math.min(start + limit, end);
    };
    var findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
      if (!loose && range[start] === "0") {
        return start + 1;
      }
      return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns);
    };
    var findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
      const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns);
      if (isLetter(range[digitsEnd]) || range[digitsEnd] === "-") {
        let end = digitsEnd + 1;
        const limit = end + MAX_SAFE_BUILD_LENGTH;
        while (end < limit && isIdentifierCharacter(range[end])) {
          end++;
        }
        return end;
      }
      return findVersionNumberEndIndex(range, start, loose, digitRuns);
    };
    var findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
      const hyphen = range[start] === "-";
      if (!loose && !hyphen) {
        return start;
      }
      const identifierStart = start + (hyphen ? 1 : 0);
      let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns);
      if (end === identifierStart) {
        if (!loose || !hyphen) {
          return start;
        }
        end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns);
      }
      while (range[end] === ".") {
        const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findBuildIdentifierEndIndex = (range, start) => {
      let end = start;
      while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
        end++;
      }
      return end;
    };
    var findBuildEndIndex = (range, start) => {
      if (range[start] !== "+") {
        return start;
      }
      let end = findBuildIdentifierEndIndex(range, start + 1);
      if (end === start + 1) {
        return start;
      }
      while (range[end] === ".") {
        const next = findBuildIdentifierEndIndex(range, end + 1);
        if (next === end + 1) {
          break;
        }
        end = next;
      }
      return end;
    };
    var findLooseFullVersionEndIndex = (range, start, digitRuns) => {
      let end = start;
      for (let component = 0; component < 3; component++) {
        const next = findVersionNumberEndIndex(range, end, true, digitRuns);
        if (next === end) {
          return start;
        }
        end = next;
        if (component < 2) {
          if (range[end] !== ".") {
            return start;
          }
          end++;
        }
      }
      const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns);
      return findBuildEndIndex(range, prereleaseEnd);
    };
    var findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
      if (isDigit(range[start])) {
        return findVersionNumberEndIndex(range, start, false, digitRuns);
      }
      return isVersionStart(range[start]) ? start + 1 : start;
    };
    var findPartialVersionEndIndex = (range, start, digitRuns) => {
      let end = findPartialVersionComponentEndIndex(range, start, digitRuns);
      for (let component = 0; component < 2; component++) {
        if (range[end] !== ".") {
          return end;
        }
        const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns);
        if (next === end + 1) {
          return end;
        }
        end = next;
      }
      const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns);
      return findBuildEndIndex(range, prereleaseEnd);
    };
    var findVersionEndIndex = (range, start, digitRuns) => {
      const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns);
      return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range, start, digitRuns);
    };
    var findRemovableWhitespaceIndex = (range, matchStart) => {
      let position = matchStart;
      if (isWhitespace(range[position])) {
        position++;
      }
      if (range[position] === "<" || range[position] === ">") {
        position++;
      }
      if (range[position] === "=") {
        position++;
      }
      return isWhitespace(range[position]) ? position : -1;
    };
    var trimComparatorWhitespace = (range) => {
      let result = "";
      let copyFrom = 0;
      let cursor = 0;
      const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 };
      while (cursor < range.length) {
        const matchStart = cursor;
        if (range[cursor] === "<" || range[cursor] === ">") {
          cursor++;
        } else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
          cursor++;
          continue;
        }
        while (cursor < range.length && isVersionPrefix(range[cursor])) {
          cursor++;
        }
        if (!isVersionStart(range[cursor])) {
          continue;
        }
        const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart);
        if (whitespacePosition !== -1) {
          result += range.slice(copyFrom, whitespacePosition);
          copyFrom = whitespacePosition + 1;
        }
        cursor = findVersionEndIndex(range, cursor, digitRuns);
      }
      return result + range.slice(copyFrom);
    };
    module.exports = trimComparatorWhitespace;
  }
});

// node_modules/semver/classes/range.js
var require_range = __commonJS({
  "node_modules/semver/classes/range.js"(exports, module) {
    "use strict";
    var SPACE_CHARACTERS = /\s+/g;
    var Range = class _Range {
      constructor(range, options) {
        options = parseOptions(options);
        if (range instanceof _Range) {
          if (range.loose === !!options.loose && range.includePrerelease === !!options.includePrerelease) {
            return range;
          } else {
            return new _Range(range.raw, options);
          }
        }
        if (range instanceof Comparator) {
          this.raw = range.value;
          this.set = [[range]];
          this.formatted = void 0;
          return this;
        }
        this.options = options;
        this.loose = !!options.loose;
        this.includePrerelease = !!options.includePrerelease;
        this.raw = range.trim().replace(SPACE_CHARACTERS, " ");
        this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
        if (!this.set.length) {
          throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
        }
        if (this.set.length > 1) {
          const first = this.set[0];
          this.set = this.set.filter((c) => !isNullSet(c[0]));
          if (this.set.length === 0) {
            this.set = [first];
          } else if (this.set.length > 1) {
            for (const c of this.set) {
              if (c.length === 1 && isAny(c[0])) {
                this.set = [c];
                break;
              }
            }
          }
        }
        this.formatted = void 0;
      }
      get range() {
        if (this.formatted === void 0) {
          this.formatted = "";
          for (let i = 0; i < this.set.length; i++) {
            if (i > 0) {
              this.formatted += "||";
            }
            const comps = this.set[i];
            for (let k = 0; k < comps.length; k++) {
              if (k > 0) {
                this.formatted += " ";
              }
              this.formatted += comps[k].toString().trim();
            }
          }
        }
        return this.formatted;
      }
      format() {
        return this.range;
      }
      toString() {
        return this.range;
      }
      parseRange(range) {
        range = range.replace(BUILDSTRIPRE, "");
        const memoOpts = (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE);
        const memoKey = memoOpts + ":" + range;
        const cached = cache.get(memoKey);
        if (cached) {
          return cached;
        }
        const loose = this.options.loose;
        const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
        range = range.replace(hr, hyphenReplace(this.options.includePrerelease));
        debug("hyphen replace", range);
        range = trimComparatorWhitespace(range);
        debug("comparator trim", range);
        range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
        debug("tilde trim", range);
        range = range.replace(re[t.CARETTRIM], caretTrimReplace);
        debug("caret trim", range);
        let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
        if (loose) {
          rangeList = rangeList.filter((comp) => {
            debug("loose invalid filter", comp, this.options);
            return !!comp.match(re[t.COMPARATORLOOSE]);
          });
        }
        debug("range list", rangeList);
        const rangeMap = /* @__PURE__ */ new Map();
        const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
        for (const comp of comparators) {
          if (isNullSet(comp)) {
            return [comp];
          }
          rangeMap.set(comp.value, comp);
        }
        if (rangeMap.size > 1 && rangeMap.has("")) {
          rangeMap.delete("");
        }
        const result = [...rangeMap.values()];
        cache.set(memoKey, result);
        return result;
      }
      intersects(range, options) {
        if (!(range instanceof _Range)) {
          throw new TypeError("a Range is required");
        }
        return this.set.some((thisComparators) => {
          return isSatisfiable(thisComparators, options) && range.set.some((rangeComparators) => {
            return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options);
              });
            });
          });
        });
      }
      // if ANY of the sets match ALL of its comparators, then pass
      test(version) {
        if (!version) {
          return false;
        }
        if (typeof version === "string") {
          try {
            version = new SemVer(version, this.options);
          } catch (er) {
            return false;
          }
        }
        for (let i = 0; i < this.set.length; i++) {
          if (testSet(this.set[i], version, this.options)) {
            return true;
          }
        }
        return false;
      }
    };
    module.exports = Range;
    var LRU = require_lrucache();
    var cache = new LRU();
    var parseOptions = require_parse_options();
    var Comparator = require_comparator();
    var debug = require_debug();
    var SemVer = require_semver();
    var trimComparatorWhitespace = require_trim_comparator_whitespace();
    var {
      safeRe: re,
      src,
      t,
      tildeTrimReplace,
      caretTrimReplace
    } = require_re();
    var { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants();
    var BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
    var isNullSet = (c) => c.value === "<0.0.0-0";
    var isAny = (c) => c.value === "";
    var isSatisfiable = (comparators, options) => {
      let result = true;
      const remainingComparators = comparators.slice();
      let testComparator = remainingComparators.pop();
      while (result && remainingComparators.length) {
        result = remainingComparators.every((otherComparator) => {
          return testComparator.intersects(otherComparator, options);
        });
        testComparator = remainingComparators.pop();
      }
      return result;
    };
    var parseComparator = (comp, options) => {
      comp = comp.replace(re[t.BUILD], "");
      debug("comp", comp, options);
      comp = replaceCarets(comp, options);
      debug("caret", comp);
      comp = replaceTildes(comp, options);
      debug("tildes", comp);
      comp = replaceXRanges(comp, options);
      debug("xrange", comp);
      comp = replaceStars(comp, options);
      debug("stars", comp);
      return comp;
    };
    var isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
    var invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
    var replaceTildes = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
    };
    var replaceTilde = (comp, options) => {
      const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug("tilde", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
        } else if (pr) {
          debug("replaceTilde pr", pr);
          ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
        } else {
          ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
        }
        debug("tilde return", ret);
        return ret;
      });
    };
    var replaceCarets = (comp, options) => {
      return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
    };
    var replaceCaret = (comp, options) => {
      debug("caret", comp, options);
      const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
      const z = options.includePrerelease ? "-0" : "";
      return comp.replace(r, (_, M, m, p, pr) => {
        debug("caret", comp, _, M, m, p, pr);
        let ret;
        if (isX(M)) {
          ret = "";
        } else if (isX(m)) {
          ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
        } else if (isX(p)) {
          if (M === "0") {
            ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
          } else {
            ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
          }
        } else if (pr) {
          debug("replaceCaret pr", pr);
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
          }
        } else {
          debug("no pr");
          if (M === "0") {
            if (m === "0") {
              ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
            } else {
              ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
            }
          } else {
            ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
          }
        }
        debug("caret return", ret);
        return ret;
      });
    };
    var replaceXRanges = (comp, options) => {
      debug("replaceXRanges", comp, options);
      return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
    };
    var replaceXRange = (comp, options) => {
      comp = comp.trim();
      const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
      return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
        debug("xRange", comp, ret, gtlt, M, m, p, pr);
        if (invalidXRangeOrder(M, m, p)) {
          return comp;
        }
        const xM = isX(M);
        const xm = xM || isX(m);
        const xp = xm || isX(p);
        const anyX = xp;
        if (gtlt === "=" && anyX) {
          gtlt = "";
        }
        pr = options.includePrerelease ? "-0" : "";
        if (xM) {
          if (gtlt === ">" || gtlt === "<") {
            ret = "<0.0.0-0";
          } else {
            ret = "*";
          }
        } else if (gtlt && anyX) {
          if (xm) {
            m = 0;
          }
          p = 0;
          if (gtlt === ">") {
            gtlt = ">=";
            if (xm) {
              M = +M + 1;
              m = 0;
              p = 0;
            } else {
              m = +m + 1;
              p = 0;
            }
          } else if (gtlt === "<=") {
            gtlt = "<";
            if (xm) {
              M = +M + 1;
            } else {
              m = +m + 1;
            }
          }
          if (gtlt === "<") {
            pr = "-0";
          }
          ret = `${gtlt + M}.${m}.${p}${pr}`;
        } else if (xm) {
          ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
        } else if (xp) {
          ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
        }
        debug("xRange return", ret);
        return ret;
      });
    };
    var replaceStars = (comp, options) => {
      debug("replaceStars", comp, options);
      return comp.trim().replace(re[t.STAR], "");
    };
    var replaceGTE0 = (comp, options) => {
      debug("replaceGTE0", comp, options);
      return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
    };
    var hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
      if (isX(fM)) {
        from = "";
      } else if (isX(fm)) {
        from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
      } else if (isX(fp)) {
        from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
      } else if (fpr) {
        from = `>=${from}`;
      } else {
        from = `>=${from}${incPr ? "-0" : ""}`;
      }
      if (isX(tM)) {
        to = "";
      } else if (isX(tm)) {
        to = `<${+tM + 1}.0.0-0`;
      } else if (isX(tp)) {
        to = `<${tM}.${+tm + 1}.0-0`;
      } else if (tpr) {
        to = `<=${tM}.${tm}.${tp}-${tpr}`;
      } else if (incPr) {
        to = `<${tM}.${tm}.${+tp + 1}-0`;
      } else {
        to = `<=${to}`;
      }
      return `${from} ${to}`.trim();
    };
    var testSet = (set, version, options) => {
      for (let i = 0; i < set.length; i++) {
        if (!set[i].test(version)) {
          return false;
        }
      }
      if (version.prerelease.length && !options.includePrerelease) {
        for (let i = 0; i < set.length; i++) {
          debug(set[i].semver);
          if (set[i].semver === Comparator.ANY) {
            continue;
          }
          if (set[i].semver.prerelease.length > 0) {
            const allowed = set[i].semver;
            if (allowed.major === version.major && allowed.minor === version.minor && allowed.patch === version.patch) {
              return true;
            }
          }
        }
        return false;
      }
      return true;
    };
  }
});

// node_modules/semver/functions/satisfies.js
var require_satisfies = __commonJS({
  "node_modules/semver/functions/satisfies.js"(exports, module) {
    "use strict";
    var Range = require_range();
    var satisfies2 = (version, range, options) => {
      try {
        range = new Range(range, options);
      } catch (er) {
        return false;
      }
      return range.test(version);
    };
    module.exports = satisfies2;
  }
});

// node_modules/semver/ranges/valid.js
var require_valid = __commonJS({
  "node_modules/semver/ranges/valid.js"(exports, module) {
    "use strict";
    var Range = require_range();
    var validRange2 = (range, options) => {
      try {
        return new Range(range, options).range || "*";
      } catch (er) {
        return null;
      }
    };
    module.exports = validRange2;
  }
});

// src/extras/prepare/untagged.ts
function taggedLike(tag, tags) {
  const family = parseTag(tag)?.family;
  const kin = tags.flatMap((name) => parseTag(name) ?? []).filter((each) => each.family === family);
  return (version) => kin.some((each) => sameVersion(each.version, version));
}
function statedAbove(tagName, stated) {
  const tag = parseTag(tagName);
  return stated.filter((version) => !isUnderWay(version)).flatMap((version) => parseTag(version) ?? []).find((each) => tag && each.family === "*" && compareVersions(each, tag) > 0);
}
function atLeastAsStated(release, stated) {
  const tag = parseTag(release.tag);
  const chosen = statedAbove(release.tag, stated);
  if (!tag || !chosen) return release;
  return {
    ...release,
    tag: respell(tag, chosen.version),
    version: chosen.version,
    prerelease: !isStable(chosen)
  };
}

// src/extras/prepare/plan-release.ts
import { posix as posix4 } from "node:path";

// src/extras/prepare/changelog/links.ts
function replaceVersion(text, from, to) {
  return text.replace(new RegExp(`(?<!\\d|\\d\\.)${escapeRegExp(from)}(?!\\.?\\d)`, "g"), () => to);
}
var COMPARISON = /(?<=\/compare\/)\S{1,255}?(\.{2,3})[^\s)>#?]+/;
function linkLike(url, version, { tag, previousTag, ...release }) {
  if (!COMPARISON.test(url)) return replaceVersion(url, version, release.version);
  if (previousTag === null) return url.replace(/\/compare\/[^\s)>]+/, () => `/releases/tag/${tag}`);
  return url.replace(COMPARISON, (_, dots) => previousTag + dots + tag);
}
function updateDefinitions(outline, release, heading) {
  const { title, model, renamed } = heading;
  const unreleased = definitionOf(outline, heading.unreleased?.heading.title);
  const old = definitionOf(outline, renamed?.heading.title);
  const sample = old ?? definitionOf(outline, model?.heading.title) ?? unreleased;
  const label = labelOf(title);
  const spans = [];
  if (unreleased) {
    const text2 = unreleased.text.replace(/(?<=\/compare\/)\S{1,255}?(?=\.\.)/, () => release.tag);
    spans.push({ ...whole(unreleased), text: text2 });
  }
  if (label === void 0 || !sample || (definitionOf(outline, title) ?? old) !== old) return spans;
  const version = (old ? renamed : model)?.tag?.version ?? release.version;
  const target = (line) => line.text.slice(line.text.indexOf("]:") + 2);
  const isFirst = outline.chapters.filter(({ tag }) => tag).length === 1;
  const guide = !old && isFirst && unreleased && COMPARISON.test(unreleased.text) ? unreleased : sample;
  const text = `[${label}]:${linkLike(target(guide), version, release)}`;
  if (old) return [...spans, { ...whole(old), text }];
  const at = sample === unreleased ? whole(sample).end : sample.start;
  return [...spans, { start: at, end: at, text: sample === unreleased ? `
${text}` : `${text}
` }];
}
function labelOf(title) {
  const [, text, label] = /\[([^[\]]+)\](?:\[([^[\]]*)\])?(?!\()/.exec(title) ?? [];
  return label === "" ? text : label ?? text;
}
function definitionOf({ lines }, title = "") {
  const label = labelOf(title)?.toLowerCase();
  return label === void 0 ? void 0 : lines.find(
    ({ text, live }) => live && isDefinition(text) && text.toLowerCase().startsWith(`[${label}]:`)
  );
}
var whole = ({ start, text }) => ({ start, end: start + text.length });

// src/extras/prepare/changelog/heading.ts
var RECENT = 12;
function modelFor(past, version) {
  const isPatch = (each = "") => /^\d+\.\d+\.0*[1-9]/.test(each);
  const shape = ({ heading }) => `${heading.level} ${String(heading.title.startsWith("<"))}`;
  const [latest] = past;
  const at = past.findIndex(({ tag }) => isPatch(tag?.version) === isPatch(version));
  const [kin, ...older] = at < 0 ? [] : past.slice(at, at + RECENT);
  const alternates = latest && kin && shape(kin) !== shape(latest) && older.some((each) => shape(each) === shape(latest));
  return alternates ? kin : latest;
}
function titleFor(outline, release, { past, model, log }) {
  if (!model?.tag) {
    const linked = definitionOf(outline, outline.chapters[0]?.heading.title);
    return { title: `${linked ? `[${release.version}]` : release.version} - ${release.date}`, dateLine: null };
  }
  const samples = [model, ...past].flatMap((chapter) => dateOf(outline, chapter) ?? []);
  const date = dateLike(samples, release.date);
  if (date === null && dateOf(outline, model))
    log.warn(
      `The changelog's dates, such as ${samples[0] ?? ""}, do not tell day from month, so ${release.date} is used.`
    );
  const { version } = model.tag;
  const dated = (text) => text.replace(DATE, (found) => found === version ? found : date ?? release.date);
  const dateLine = dateLineOf(outline, model);
  return {
    title: retitled(withoutExtras(model.heading.title, version), version, release, dated),
    dateLine: dateLine === void 0 ? null : dated(dateLine)
  };
}
function retitled(title, version, release, reword = (text) => text) {
  return title.split(/((?<=\]\()[^()]*)/).map(
    (piece, at) => at % 2 === 1 ? linkLike(piece, version, release) : replaceVersion(reword(piece), version, release.version)
  ).join("");
}
function printHeading(title, { level, underline, title: former }) {
  if (underline === null) return `${"#".repeat(level)} ${title}`;
  return `${title}
${underline.length === former.length ? underline.charAt(0).repeat(title.length) : underline}`;
}
function dateOf(outline, chapter) {
  const text = `${visibleTitle(chapter.heading.title)} ${dateLineOf(outline, chapter) ?? ""}`;
  return text.match(DATE)?.find((date) => date !== chapter.tag?.version);
}
function dateLineOf(outline, chapter) {
  const line = /\S.*/.exec(bodyOf(outline, chapter))?.[0] ?? "";
  const rest = line.replace(DATE, "");
  return rest !== line && /^[\W_]*(?:(?:release[ds]?|date|on)[\W_]*)*$/i.test(rest) ? line : void 0;
}
function withoutExtras(title, version) {
  const plain = title.replace(/ ["“][^"”]*["”]/g, "");
  const ends = [...plain.matchAll(DATE)].map((match) => match.index + match[0].length);
  const end = Math.max(plain.indexOf(version) + version.length, ...ends);
  const closing = /^(?:\]\([^()]*\)|\]\[[^\]]*\]|<\/\w+>|[\])*_`]|[\w-]+| #+$)*/.exec(plain.slice(end))?.[0] ?? "";
  const kept = plain.slice(0, end) + closing;
  return kept.split("(").length > kept.split(")").length ? `${kept})` : kept;
}

// src/extras/prepare/changelog/place.ts
function sortChapters(outline, version, isTagged) {
  const unreleased = outline.chapters.find(({ tag: tag2 }) => !tag2);
  const dated = outline.chapters.filter((chapter) => !chapter.unreleased);
  const steps = dated.flatMap(({ tag: tag2 }, at) => {
    const next = dated[at + 1]?.tag;
    return tag2 && next ? Math.sign(compareVersions(next, tag2)) : [];
  });
  const oldestFirst = steps.reduce((sum, step) => sum + step, 0) > 0;
  const releases = oldestFirst ? dated.toReversed() : dated;
  const own = outline.chapters.find(({ tag: tag2 }) => tag2 && sameVersion(tag2.version, version)) ?? releases.slice(0, 1).find((latest) => isOurs(bodyOf(outline, latest)) && !isTagged(latest.tag?.version ?? "")) ?? // Beside a plain Unreleased, "5.0.0 - TBD" is a plan for some later day.
  (unreleased ? void 0 : outline.chapters.find((chapter) => chapter.unreleased));
  const past = releases.filter((chapter) => chapter !== own);
  const tag = parseTag(version);
  const from = past.findIndex((chapter) => !tag || !chapter.tag || compareVersions(chapter.tag, tag) < 0);
  return { own, unreleased, past, older: from < 0 ? [] : past.slice(from), oldestFirst };
}
function offsetFor(outline, { past, older: [previous], unreleased, oldestFirst }) {
  if (previous) return oldestFirst ? previous.end : startOf(outline, previous.heading.start);
  const afterTitle = outline.headings.find(({ level }, at) => at > 0 || level > 1);
  return (past.at(-1) ?? unreleased)?.end ?? afterTitle?.start ?? outline.text.length;
}
function offsetBefore(outline, title, path) {
  const words = wordsOf(visibleTitle(title));
  const titled = outline.headings.map(({ title: title2, start }) => ({ start, words: wordsOf(visibleTitle(title2)) }));
  const heading = titled.find((each) => each.words === words) ?? titled.find((each) => each.words.startsWith(`${words} `));
  if (heading) return startOf(outline, heading.start);
  throw new DraftwrightError(`${path} has no heading "${title}". Add it, or correct prepare.insert-before.`);
}
function startOf({ lines }, heading) {
  const above = lines.findLast(({ start, text }) => start < heading && text !== "");
  return above && /^<a (?:name|id)=[^<]*<\/a>\s*$/.test(above.text) ? above.start : heading;
}

// src/extras/prepare/changelog/restyle.ts
var EMOJI = /^[\p{Extended_Pictographic}\ufe0f]+ /u;
var KEEP_A_CHANGELOG = /* @__PURE__ */ new Map([
  ["feature", "Added"],
  ["fix", "Fixed"],
  ["deprecation", "Deprecated"],
  ["changed", "Changed"]
]);
function styleOf(bodies, level) {
  const listed = bodies.map((body) => ({ bullets: bulletsOf(body), subheadings: subheadingsOf(body) }));
  const latest = listed.filter(({ bullets }) => bullets.length > 0).slice(0, 4);
  const tally = [...groupBy(latest[0]?.bullets ?? [], String)];
  return {
    bullet: tally.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? "-",
    subheadings: listed.flatMap(({ subheadings }) => subheadings),
    flat: latest.length > 0 && latest.every(({ subheadings }) => subheadings.length === 0),
    level
  };
}
var bulletsOf = (body) => linesOf(body).flatMap(({ text, live }) => live ? /^ {0,2}([-*+]) /.exec(text)?.[1] ?? [] : []);
function restyledDocument(release, config, style) {
  const notes = composeNotes(release, config);
  const news = notes.sections.filter(({ key }) => key !== "chore" || used(style, "chore"));
  const sections = news.length > 0 ? news : notes.sections;
  const rendered = renderDocument({ ...notes, sections }, { links: "full" });
  if (sections.length === 0) return rendered.filter(({ key }) => key === "opening");
  const parts = sections.flatMap((section) => {
    const part = rendered.find(({ key }) => key === section.key);
    if (part?.kind !== "section") return [];
    const lead = `${style.bullet} ${style.flat && section.key === "breaking" ? "**Breaking:** " : ""}`;
    const entries = part.entries.map((entry) => ({
      ...entry,
      markdown: entry.markdown.replace(/^[-*+] /, lead)
    }));
    return [{ ...part, ...placeOf(section, style), closing: "", entries }];
  });
  return [...groupBy(parts, ({ key }) => key).values()].flatMap(
    (same) => same.slice(0, 1).map((part) => ({ ...part, entries: same.flatMap(({ entries }) => entries) }))
  );
}
function placeOf({ key, title }, style) {
  if (style.flat || title === "") return { key: "changes", opening: "" };
  const keepsAChangelog = style.subheadings.some(
    (each) => /^\W*(?:added|fixed|changed)\W*$/i.test(each.title)
  );
  const isChanged = keepsAChangelog && ["performance", "docs", "dependencies"].includes(key) && !used(style, key);
  const topic = isChanged ? "changed" : key;
  const hasEmoji = style.subheadings.slice(0, 5).some((each) => EMOJI.test(each.title));
  const ours = hasEmoji || key.startsWith("section:") ? title : title.replace(EMOJI, "");
  const fallback = (keepsAChangelog ? KEEP_A_CHANGELOG.get(topic) : void 0) ?? ours;
  const model = style.subheadings.find((each) => topicOf(each.title) !== null) ?? style.subheadings[0];
  return { key: topic, opening: used(style, topic)?.text ?? subheadingLike(model, fallback, style.level) };
}
var used = ({ subheadings }, topic) => subheadings.find(({ title }) => topicOf(title) === topic);
function subheadingLike(model, title, level) {
  if (!model) return `${"#".repeat(Math.min(level + 1, 6))} ${title}`;
  if (model.text.includes("\n")) return `${title}
${model.text.slice(-1).repeat(title.length)}`;
  const [before = ""] = /^(?:#+ )?[*_]*/.exec(model.text) ?? [];
  const [after = ""] = /[*_:]{0,5}$/.exec(model.text) ?? [];
  return before + title + after;
}
function asciiDocument(document) {
  const ascii = (markdown) => markdown.replace(new RegExp("\\P{ASCII}", "gu"), (letter) => `&#${letter.codePointAt(0) ?? 0};`);
  return document.map(
    (part) => part.kind === "passage" ? { ...part, markdown: ascii(part.markdown) } : {
      ...part,
      // A subheading that was copied from the file is in its code page already.
      opening: /[^\0-\xff]/.test(part.opening) ? ascii(part.opening) : part.opening,
      entries: part.entries.map((entry) => ({ ...entry, markdown: ascii(entry.markdown) }))
    }
  );
}

// src/extras/prepare/changelog/unreleased.ts
var STAND_IN = /^(?:(?:none|nothing|n a|tbd|todo|empty|no (?:unreleased )?changes)(?: (?:here|yet|so far|new))*|your contribution here|short description of .*|unreleased changes release notes have not yet been written)$/;
function splitUnreleased(body) {
  const news = [];
  const stays = [];
  const groups = groupsOf(body);
  for (const [at, group] of groups.entries()) {
    const lines = linesOf(group.text);
    const standIns = lines.filter(({ text, live }) => live && STAND_IN.test(wordsOf(text)));
    const rest = lines.filter((line) => !standIns.includes(line));
    const says = rest.some(({ text, live }) => live ? /[\p{L}\d]/u.test(text) : /^(?:```|~~~)/.test(text));
    if (says || depthOf(groups[at + 1]) > depthOf(group)) {
      news.push({ ...group, text: rest.map(({ text }) => text).join("\n") });
      if (standIns.length > 0)
        stays.push({ ...group, text: `
${standIns.map(({ text }) => text).join("\n")}
` });
    } else stays.push(group);
  }
  return { news: print(news), stays: print(stays) };
}
function foldInto(body, news) {
  if (isBlank(body)) return news;
  const groups = groupsOf(body);
  for (const group of groupsOf(news).filter(({ subheading, text }) => !isBlank(subheading + text))) {
    const home = groups.find(({ subheading }) => wordsOf(subheading) === wordsOf(group.subheading));
    if (!home) groups.push(group);
    else
      home.text = [home.text.trimEnd(), withoutBlankEnds(group.text)].join(
        /^\s*[-*+] /.test(group.text) ? "\n" : "\n\n"
      );
  }
  return print(groups);
}
var withoutBlankEnds = (text) => text.trimEnd().replace(/^\s*\n/, "");
function groupsOf(body) {
  const subheadings = subheadingsOf(body);
  return [{ text: "", end: 0 }, ...subheadings].map(({ text, end }, at) => ({
    subheading: text,
    text: body.slice(end, subheadings[at]?.start)
  }));
}
var depthOf = (group) => group ? /^#+/.exec(group.subheading)?.[0].length ?? NaN : NaN;
var print = (groups) => groups.map(({ subheading, text }) => withoutBlankEnds(`${subheading}
${text}`)).filter(Boolean).join("\n\n");

// src/extras/prepare/changelog/take-over.ts
function takeOver(body, news, document, release) {
  const { blocks } = readBlocks(body);
  const { begin, end, state } = chooseMarkers(blocks);
  const theirs = begin ? news : foldInto(body, news);
  if (isBlank(theirs)) return body;
  const cited = citedEntries(theirs, document, release);
  const [from, to] = begin ? [blocks.indexOf(begin), end ? blocks.indexOf(end) : blocks.length] : [0, 0];
  const replaced = new Set([...cited.keys()].map(({ print: print2 }) => print2));
  const inside = blocks.slice(from + 1, to).filter(({ text }) => !replaced.has(fingerprint(text)));
  const ids = new Set([...cited.keys()].flatMap((piece) => piece.ids));
  const kept = state?.memos.filter((memo) => memo.fate === "reworded" || !memo.ids.some((id) => ids.has(id))) ?? [];
  const marker = printBeginMarker({ facts: {}, memos: [...kept, ...cited.values()], sum: null });
  const around = (some) => begin ? withoutBlankEnds(joinBlocks(some)) : "";
  return [
    around(blocks.slice(0, from)),
    marker,
    foldInto(joinBlocks(inside), theirs),
    END_MARKER,
    around(blocks.slice(to + 1))
  ].filter(Boolean).join("\n\n");
}
function citedEntries(text, document, { changes, repository }) {
  const entries = piecesOf(document).filter((piece) => kindOf(piece) === "entry");
  const byId = new Map(changes.map((change) => [change.id, change]));
  const names = entries.flatMap(
    (piece) => piece.ids.flatMap((id) => byId.get(id) ?? []).flatMap(({ id, backport, commits, closes }) => [
      id,
      backport,
      ...commits.map(({ sha }) => shortSha(sha)),
      ...closes.map(({ number }) => `#${number}`)
    ]).map((name) => ({ name, piece }))
  );
  const byName = groupBy(names, ({ name }) => name);
  const mentions = readBlocks(text).blocks.filter(({ kind }) => kind !== "code").flatMap((block) => citations(block.text, repository?.url).map((citation) => ({ ...citation, block }))).sort((a, b) => Number(a.passing) - Number(b.passing));
  const cited = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  for (const { id, block } of mentions) {
    for (const { piece } of byName.get(id) ?? []) {
      const print2 = fingerprint(block.text);
      if (cited.has(piece) || print2 === piece.print) continue;
      const words = block.kind === "item" && !taken.has(block);
      cited.set(piece, {
        ids: piece.ids,
        group: TOP,
        print: words ? print2 : "",
        fate: words ? "reworded" : "deleted"
      });
      taken.add(block);
    }
  }
  return cited;
}
function withTheirsApart(document, body) {
  const memos = readBeginMarker(/^<!-- draftwright:begin .*/m.exec(body)?.[0] ?? "")?.memos ?? [];
  const ids = new Set(memos.flatMap((memo) => memo.group === TOP && memo.fate !== "ours" ? memo.ids : []));
  const isTheirs = ({ changes }) => changes.some((id) => ids.has(id));
  const headed = document.flatMap((part) => part.kind === "section" && part.opening !== "" ? part : []);
  const theirs = headed.flatMap(({ entries }) => entries.filter(isTheirs));
  if (theirs.length === 0) return document;
  const rest = document.map(
    (part) => part.kind === "section" && headed.includes(part) ? { ...part, entries: part.entries.filter((entry) => !isTheirs(entry)) } : part
  ).filter((part) => part.kind === "passage" || part.entries.length > 0);
  return [{ kind: "section", key: "theirs", opening: "", closing: "", entries: theirs }, ...rest];
}

// src/extras/prepare/changelog/add-release.ts
var MOST_SAMPLES = 30;
function addRelease(text, release, context) {
  const { path, config, log } = context;
  const outline = outlineOf(text);
  const chapters = sortChapters(outline, release.version, context.isTagged);
  const { own, past, older } = chapters;
  const read = (chapter) => chapter ? withoutBlankEnds(toLf(bodyOf(outline, chapter))) : "";
  const before = read(own);
  if (release.tagExists && own && !own.unreleased && !isOurs(before)) return { text, former: null };
  const isNewest = older.length === past.length;
  if (!isNewest && !own)
    log.warn(`${path} has a later release than ${release.version} already, so this one goes below it.`);
  const anchor = config.prepare["insert-before"];
  const unreleased = isNewest ? chapters.unreleased : void 0;
  const { news, stays } = splitUnreleased(anchor === void 0 && !release.tagExists ? read(unreleased) : "");
  const { heading, title, level, model } = headingOf(outline, chapters, release, log);
  const style = styleOf([before, news, ...past.slice(0, MOST_SAMPLES).map(read)], level);
  const body = mergedBody(before, news, release, style, context);
  const spans = heading === null ? [] : updateDefinitions(outline, release, { title, model, renamed: own, unreleased });
  if (unreleased && news) spans.push(withBody(outline, unreleased, stays));
  if (own && heading !== null) spans.push({ ...own.heading, text: `${heading}
` });
  if (own && body !== before) spans.push(withBody(outline, own, body));
  if (!own) {
    const at = anchor === void 0 ? offsetFor(outline, chapters) : offsetBefore(outline, anchor, path);
    spans.push(inserted(text, at, `${heading ?? ""}

${body}`));
  }
  const eol = lineEndOf(text);
  return {
    text: replaceSpans(
      text,
      spans.map((span) => ({ ...span, text: span.text.replaceAll("\n", eol) }))
    ),
    former: isOurs(before) ? own?.tag?.version ?? null : null
  };
}
function mergedBody(before, news, release, style, context) {
  const styled = restyledDocument(release, context.config, style);
  const document = context.legacy ? asciiDocument(styled) : styled;
  const taken = takeOver(before, news, document, release);
  const { body, warnings } = mergeBody(taken, withTheirsApart(document, taken), {
    repositoryUrl: release.repository?.url
  });
  for (const warning of warnings) context.log.warn(`${context.path}: ${warning}`);
  return body;
}
function headingOf(outline, { own, past, older, unreleased }, release, log) {
  const model = modelFor(older.length > 0 ? older : past, release.version);
  if (own?.tag && !own.unreleased) {
    const title2 = retitled(own.heading.title, own.tag.version, release);
    const isRight = sameVersion(own.tag.version, release.version);
    return {
      heading: isRight ? null : printHeading(title2, own.heading),
      title: title2,
      level: own.heading.level,
      model
    };
  }
  const { title, dateLine } = titleFor(outline, release, { past, model, log });
  const shape = (model ?? own ?? unreleased)?.heading ?? { level: 2, title, underline: null };
  const heading = [printHeading(title, shape), dateLine].filter(Boolean).join("\n\n");
  return { heading, title, level: shape.level, model };
}
function withBody({ lines, text }, { heading, end }, body) {
  const textEnd = lines.findLast((line) => line.end <= end && !isBlank(line.text))?.end ?? heading.end;
  const gap = textEnd === end && end < text.length ? "\n" : "";
  return { start: heading.end, end: textEnd, text: (body && `
${body}
`) + gap };
}
function inserted(text, at, chapter) {
  const above = text.slice(0, at);
  const breaks = above === "" ? 2 : toLf(above.slice(above.trimEnd().length)).split("\n").length - 1;
  return {
    start: at,
    end: at,
    text: `${"\n".repeat(Math.max(0, 2 - breaks))}${chapter}
${at < text.length ? "\n" : ""}`
  };
}
function lineEndOf(text) {
  const ends = text.match(/\r\n?|\n/g) ?? [];
  return ["\r\n", "\r"].find((kind) => ends.filter((end) => end === kind).length * 2 > ends.length) ?? "\n";
}

// src/extras/prepare/page.ts
import { posix } from "node:path";
function writePage(files, release, { template, former, config, log }) {
  const pathOf = (version) => posix.normalize(
    template.replaceAll("{{version}}", () => version).replaceAll("{{tag}}", () => replaceVersion(release.tag, release.version, version))
  );
  const path = pathOf(release.version);
  let text = files.read(path);
  const moved = former.find((version) => isOurs(files.read(pathOf(version)) ?? ""));
  if (text === null && moved !== void 0) {
    text = (files.read(pathOf(moved)) ?? "").replace(
      /^# .*/m,
      (title) => replaceVersion(title, moved, release.version)
    );
    files.write(pathOf(moved), null);
  }
  const document = renderDocument(composeNotes(release, config), { links: "full" });
  const { body, warnings } = mergeBody(
    text ?? `# ${printTitle(releaseName(release, config))}
`,
    files.isLegacy(path) ? asciiDocument(document) : document,
    { repositoryUrl: release.repository?.url }
  );
  for (const warning of warnings) log.warn(`${path}: ${warning}`);
  files.write(
    path,
    body === text || /[\r\n]$/.test(body) ? body : body + (body.includes("\r\n") ? "\r\n" : "\n")
  );
}

// src/extras/prepare/workspace.ts
import { posix as posix2 } from "node:path";

// src/manifests/locks.ts
function inNpmLock(text, folder) {
  const field = jsonFields(text);
  const spans = [folder === "" ? field("version") : void 0, field("packages", folder, "version")];
  return spans.flatMap((span) => declare(span, asSemver));
}
function inCargoLock(text, crates) {
  return lockedPackages(text).filter((field) => crates.includes(field.get("name")?.text ?? "") && !field.has("source")).flatMap((field) => declare(field.get("version"), asSemver));
}
function inUvLock(text, name) {
  const normalised = name.toLowerCase().replace(/[-_.]+/g, "-");
  return lockedPackages(text).filter((field) => field.get("name")?.text === normalised && !field.has("source.registry")).flatMap((field) => declare(field.get("version"), asPython));
}
function inGemfileLock(text) {
  const gem = /^PATH\s+remote: \.\s+specs:\s+(\S+) /m.exec(text)?.[1];
  if (gem === void 0) return [];
  return captures(text, new RegExp(`^ +${escapeRegExp(gem)} \\((\\S+)\\)`)).flatMap(
    (span) => declare(span, asRuby)
  );
}
function lockedPackages(text) {
  const fields = listTomlFields(text).filter(({ keys }) => keys[0] === "package");
  return [...groupBy(fields, ({ keys }) => keys[1]).values()].map(
    (group) => new Map(group.map((field) => [field.keys.slice(2).join("."), field]))
  );
}

// src/extras/prepare/workspace.ts
var LOCKS = [
  {
    manifest: /^package\.json$/,
    names: ["package-lock.json", "npm-shrinkwrap.json"],
    find: (text, { folder }) => inNpmLock(text, folder)
  },
  { manifest: /^Cargo\.toml$/, names: ["Cargo.lock"], find: (text, { names }) => inCargoLock(text, names) },
  {
    manifest: /^pyproject\.toml$/,
    names: ["uv.lock"],
    find: (text, { names }) => names.flatMap((name) => inUvLock(text, name))
  },
  {
    manifest: /\.gemspec$|^version\.rb$/,
    names: ["Gemfile.lock"],
    find: (text, { folder }) => /^(?:lib(?:\/|$)|$)/.test(folder) ? inGemfileLock(text) : []
  }
];
function copiesInLocks(files, found, isLeftAlone2) {
  const lock = LOCKS.find(({ manifest }) => manifest.test(posix2.basename(found.path)));
  if (!lock) return [];
  const names = packagesAt(files, found);
  return foldersAbove(found.path).flatMap((above) => {
    const folder = posix2.relative(above, posix2.dirname(found.path));
    return lock.names.map((name) => posix2.join(above, name)).filter((path) => !isLeftAlone2(path)).flatMap((path) => {
      const text = files.read(path);
      const copies = text === null ? [] : inFile(path, () => lock.find(text, { folder, names }));
      return copies.map((copy) => ({ ...found, ...copy, path }));
    });
  });
}
function packagesAt(files, { path, name, offset }) {
  const shared = isCargo(path) && tomlFields(files.read(path) ?? "")("workspace", "package", "version");
  if (!shared || shared.start !== offset) return name === null ? [] : [name];
  return manifestsNamed(files, "Cargo.toml").flatMap((member) => {
    if (workspaceOf(files, member) !== path) return [];
    const field = inFile(member, () => tomlFields(files.read(member) ?? ""));
    return field("package", "version", "workspace") ? field("package", "name")?.text ?? [] : [];
  });
}
var isCargo = (path) => posix2.basename(path) === "Cargo.toml";
var manifestsNamed = (files, name) => files.tracked.filter(
  (path) => posix2.basename(path) === name && !/fixture|template|testdata|node_modules|vendor\//.test(path)
);
var workspaceOf = (files, member) => foldersAbove(member).map((folder) => posix2.join(folder, "Cargo.toml")).find((path) => /^\[workspace[\].]/m.test(files.read(path) ?? ""));
function foldersAbove(path) {
  const folder = posix2.dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

// src/extras/prepare/dependents.ts
import { posix as posix3 } from "node:path";

// src/manifests/requirements.ts
var import_satisfies = __toESM(require_satisfies(), 1);
var import_valid = __toESM(require_valid(), 1);
function updateCargoRequirements(text, crates, version) {
  const fields = listTomlFields(text).filter(({ keys }) => keys.at(-3)?.endsWith("dependencies"));
  return [...groupBy(fields, ({ keys }) => keys.slice(0, -1).join("\n")).values()].flatMap((dependency) => {
    const field = (key) => dependency.find(({ keys }) => keys.at(-1) === key);
    const wanted = field("version");
    const crate = field("package")?.text ?? wanted?.keys.at(-2) ?? "";
    if (!wanted || !field("path") || !crates.includes(crate)) return [];
    const range = wanted.text.replace(/^(?=\d[^*]*$)/, "^").replaceAll(",", " ");
    if ((0, import_satisfies.default)(asSemver(version), range)) return [];
    return [{ ...wanted, text: (/^[=~^]/.exec(wanted.text)?.[0] ?? "") + asSemver(version) }];
  });
}
function unmetNpmRange(text, name, version) {
  const field = jsonFields(text);
  return ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"].flatMap((kind) => field(kind, name)?.text.replace(/^workspace:/, "") ?? []).find((range) => /\d/.test(range) && (0, import_valid.default)(range) !== null && !(0, import_satisfies.default)(asSemver(version), range));
}

// src/extras/prepare/dependents.ts
function followRequirements(files, moved, version, { leftAlone, log }) {
  const dependents = (manifest) => {
    const names = moved.flatMap(({ path, names: names2 }) => posix3.basename(path) === manifest ? names2 : []);
    return manifestsNamed(files, manifest).flatMap((path) => {
      const text = names.length === 0 || leftAlone(path) ? "" : files.read(path) ?? "";
      return names.some((name) => text.includes(name)) ? [{ path, text, names }] : [];
    });
  };
  for (const { path, text, names } of dependents("Cargo.toml"))
    files.write(
      path,
      replaceSpans(
        text,
        inFile(path, () => updateCargoRequirements(text, names, version))
      )
    );
  for (const { path, text, names } of dependents("package.json")) {
    for (const name of names) {
      const range = inFile(path, () => unmetNpmRange(text, name, version));
      if (range)
        log.warn(`${path} asks for ${name} ${range}, which ${version} does not meet. Raise it by hand.`);
    }
  }
}

// src/extras/prepare/set-versions.ts
function ownVersions(found, released) {
  const real = found.filter(
    ({ version, standing }) => standing === "named" || !isPlaceholder(version) || released === null && version === "0.0.0"
  );
  const sure = real.filter(({ standing }) => standing === "named" || standing === "usual");
  const leading = sure.length > 0 ? sure : real.filter(({ standing }) => standing === "private");
  const known = [...leading.map(({ version }) => version), ...released === null ? [] : [released]];
  return real.filter(
    (each) => leading.includes(each) || known.some((version) => sameVersion(version, each.version))
  );
}
function setVersions(files, own, version, { config, log }) {
  const leftAlone = (path) => isLeftAlone(path, config);
  const all = uniqueBy(
    [...own, ...own.flatMap((found) => copiesInLocks(files, found, leftAlone))],
    ({ path, offset }) => `${path}:${offset}`
  );
  refuseDisagreement(files, all);
  const packages = own.map((found) => ({ path: found.path, names: packagesAt(files, found) }));
  const texts = [...groupBy(all, ({ path }) => path)].map(([path, places]) => {
    const spans = inFile(path, () => places.flatMap(({ restate }) => restate(version)));
    return { path, text: replaceSpans(files.read(path) ?? "", spans) };
  });
  for (const { path, text } of texts) files.write(path, text);
  followRequirements(files, packages, version, { leftAlone, log });
}
function refuseDisagreement(files, all) {
  const [first, ...rest] = all.filter(({ version }) => !isUnderWay(version) && !isPlaceholder(version));
  const other = first && rest.find(({ version }) => !sameVersion(version, first.version));
  if (!first || !other) return;
  const says = ({ path, offset, version }) => `${path} (line ${lineAt(files.read(path) ?? "", offset)}) says ${version}`;
  throw new DraftwrightError(
    `The version files disagree: ${says(first)}, and ${says(other)}. Make them agree, or add "!${other.path}" to prepare.version-files if it has a version of its own.`
  );
}

// src/extras/prepare/plan-release.ts
function planRelease(files, target, context) {
  const { release, folder, versions, isTagged } = target;
  if (versions.length === 0)
    context.log.info(
      `No file states the version of ${release.tag}. If one should, name it in prepare.version-files.`
    );
  const stated = versions.map(({ version }) => version);
  const higher = statedAbove(release.tag, stated);
  if (higher) context.log.warn(`The version goes down, from ${higher.version} to ${release.version}.`);
  setVersions(files, versions, release.version, context);
  const former = writeChangelog(files, target, context);
  const { pages } = context.config.prepare;
  if (pages === void 0) return;
  const untagged = [former ?? [], stated].flat().filter((each) => !isTagged(each));
  writePage(files, release, { ...context, template: posix4.join(folder, pages), former: untagged });
}
function writeChangelog(files, { release, folder, isTagged }, context) {
  const paths = changelogPaths(context.config, folder);
  const existing = paths.find((path2) => files.read(path2) !== null);
  const path = existing ?? paths[0];
  if (path === void 0) return null;
  const other = files.tracked.find(
    (each) => posix4.dirname(each) === (folder || ".") && /^(?:change(?:log|s)|history|news)(?:\.(?:rst|txt|adoc))?$/i.test(posix4.basename(each))
  );
  if (existing === void 0 && other !== void 0 && context.config.prepare.changelog === true) {
    context.log.warn(
      `${other} was left alone, as it is not Markdown. Set prepare.changelog to a Markdown file, or to false.`
    );
    return null;
  }
  const { text, former } = addRelease(files.read(path) ?? "# Changelog\n", release, {
    ...context,
    path,
    isTagged,
    legacy: files.isLegacy(path)
  });
  files.write(path, text);
  return former;
}

// src/extras/prepare/pull-request.ts
var LONGEST_BODY = 64e3;
var MOST_TICKETS = 100;
function pullRequestTitle(releases) {
  const title = `chore(release): ${joinWithAnd(releases.map(({ tag }) => tag))}`;
  return title.length <= 72 ? title : "chore(release): version packages";
}
function pullRequestBody(releases, config) {
  const documents = releases.map((release) => ({ release, document: notesOf(release, config) }));
  const entries = documents.flatMap(({ document }) => document.flatMap((part) => part.kind === "section" ? part.entries : [])).sort((a, b) => Number(b.importance > a.importance) - Number(b.importance < a.importance));
  const changes = releases.flatMap((release) => release.changes);
  const ids = unique(changes.map(({ id }) => id));
  const bodyWith = (entryCount, idCount = Infinity) => {
    const kept = new Set(entries.slice(0, entryCount));
    const notes = documents.map(({ release, document }) => {
      const shortened = document.map(
        (part) => part.kind === "section" ? { ...part, entries: part.entries.filter((each) => kept.has(each)) } : part
      ).filter((part) => part.kind === "passage" || part.entries.length > 0);
      return `## ${printTitle(release.tag)}

${printDocument(shortened)}`;
    });
    const cited = new Set(notes.join("\n").match(/(?<![\w&/])#\d+|\b[\da-f]{7}\b/g));
    const rest = otherChanges(
      ids.filter((id) => !cited.has(id)),
      idCount
    );
    const body = [...notes, tickets(changes), checklist(releases, config), rest].filter(Boolean).join("\n\n");
    return body.replace(/\b(clos(?:e|es|ed)|fix(?:es|ed)?|resolve[sd]?):? (?=#\d)/gi, "$1 issue ");
  };
  const fits = (body) => body.length <= LONGEST_BODY;
  return fits(bodyWith(0)) ? bodyWith(mostThat(entries.length, (some) => fits(bodyWith(some)))) : bodyWith(
    0,
    mostThat(ids.length, (some) => fits(bodyWith(0, some)))
  );
}
function notesOf(release, config) {
  const notes = composeNotes(release, config);
  const sections = notes.sections.map((section) => ({
    ...section,
    title: section.key === "breaking" ? "\u{1F4A5} Upgrade notes" : section.title,
    entries: section.entries.map((entry) => ({ ...entry, authors: [] }))
  }));
  const plain = { ...defaultConfig(), templates: { heading: "### {{title}}" } };
  return renderDocument({ ...notes, sections, thanks: [], config: plain }, { links: "short" });
}
function tickets(changes) {
  const all = uniqueBy(
    changes.filter(isListed).flatMap((change) => change.tickets),
    ({ id }) => id
  );
  const links = all.map(({ id, url }) => printLink(printTitle(id), url));
  return links.length === 0 ? "" : `## Tickets

${nameSome(links, MOST_TICKETS)}`;
}
function checklist(releases, config) {
  const unguided = releases.flatMap(({ changes }) => changes).filter((change) => isListed(change) && change.breaking && change.migration === null);
  const items = [
    ...releases.map(({ tag, previousTag, bumpedBy }) => {
      const decided = bumpedBy.length > 0 ? ` (look at ${nameSome(bumpedBy, 5)})` : "";
      return `${printTitle(tag)} is the right version ${previousTag === null ? "to start with" : `after ${printTitle(previousTag)}${decided}`}`;
    }),
    ...unguided.length > 0 ? [`Users are told how to upgrade for ${nameSome(unique(unguided.map(({ id }) => id)))}`] : [],
    ...config.prepare.changelog === false ? [] : ["The changelog reads well: wording changed there goes into the draft"],
    ...config.prepare.checklist,
    `After merging: push ${nameSome(releases.map(({ tag }) => printTitle(tag)))}, then review the draft and publish it`
  ];
  return `## Checklist

${items.map((item) => `- [ ] ${item}`).join("\n")}`;
}
function otherChanges(ids, most) {
  if (ids.length === 0) return "";
  const more = ids.length > most ? `

There is no room to name the last ${ids.length - most}.` : "";
  const summary = foldOpening(`${count(ids.length, "more change")}, with no entry above`);
  return `${summary}

${ids.slice(0, most).join(" ")}${more}

</details>`;
}
function mostThat(limit, passes) {
  if (passes(limit)) return limit;
  let [low, high] = [0, limit];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

// src/extras/prepare/packages.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { posix as posix5 } from "node:path";
function packagesOf(project, files, tags) {
  const tracked = new Set(files.tracked);
  const quiet = { ...project, log: { ...project.log, info: () => void 0 } };
  async function folderOf(prefix, paths) {
    const config = await project.config();
    const globs = paths ?? await packagePaths(quiet, prefix, project.head.sha);
    const folders = globs.filter((glob) => !glob.startsWith("!")).map(baseOf).filter((path) => !tracked.has(path));
    const isPackage = (folder) => [...MANIFEST_NAMES.map((name) => posix5.join(folder, name)), ...changelogPaths(config, folder)].some(
      (path) => tracked.has(path)
    );
    return folders.find(isPackage) ?? (prefix === "" ? "" : folders[0] ?? "");
  }
  const all = lazy(async () => {
    const config = await project.config();
    const highestFirst = tags.flatMap((name) => parseTag(name) ?? []).sort((a, b) => compareTags(b, a));
    const inUse = uniqueBy(
      highestFirst.map(({ prefix }) => prefix),
      packageNameOf
    );
    const keys = Object.keys(config.packages);
    const isNamed = (prefix) => keys.some((key) => packageNameOf(key) === packageNameOf(prefix));
    const found = [];
    for (const prefix of uniqueBy([...inUse, ...keys.map(asPrefix)], packageNameOf))
      found.push({ prefix, folder: await folderOf(prefix) });
    const packages = uniqueBy(
      found.filter(({ prefix, folder }) => folder !== "" || isNamed(prefix)),
      ({ folder }) => folder
    );
    const root = found.find(({ prefix }) => packageNameOf(prefix) === "");
    if (!root || packages.length === 0 || packages.includes(root)) return packages;
    if (rootIsPackage(
      files,
      packages.map(({ folder }) => folder),
      config
    ))
      return [root, ...packages];
    project.log.warn(
      'The tags with no prefix are passed over, as the root has no version or changelog. If they are still in use, give their folder under packages, as "v".'
    );
    return packages;
  });
  return {
    prefixes: async () => (await all()).map(({ prefix }) => prefix).sort(),
    async placeOf(tag, paths) {
      const isShared = (await project.config()).prepare["version-files"].length > 0;
      return {
        folder: await folderOf(parseTag(tag)?.prefix ?? "", paths),
        others: isShared ? (await all()).map(({ folder }) => folder) : []
      };
    }
  };
}
var rootIsPackage = (files, others, config) => ["go.mod", ...changelogPaths(config, "")].some((path) => files.tracked.includes(path)) || findVersions(files, { folder: "", others }, config).some(
  ({ standing, version }) => standing === "usual" && !isPlaceholder(version)
);
var baseOf = (glob) => posix5.normalize(import_picomatch.default.scan(glob, { unescape: true }).base).replace(/^\.?\/|^\.$|\/$/g, "");
var asPrefix = (key) => key.replace(/(?<=^|[-_/@])v$/, "").replace(/(?<=[^-_/@])$/, "-");

// src/commands/prepare.ts
async function prepare(project, request) {
  const { directory, history, log } = project;
  if (directory === null)
    throw new DraftwrightError(
      "prepare edits files, and there is no checkout here. Run it in a work tree; in a workflow, after actions/checkout."
    );
  const [config, tags, tracked] = await Promise.all([
    project.config(),
    history.tags(),
    history.listFiles(project.head.sha)
  ]);
  const checkout = openCheckout(directory, tracked);
  const packages = packagesOf(project, checkout, tags);
  const word = BUMP_WORDS.find((each) => each === request.version.toLowerCase());
  const isForAll = word !== void 0 && request.previous === void 0 && request.paths === void 0;
  const prefixes = isForAll ? await packages.prefixes() : [];
  const releases = [];
  for (const family of prefixes.length > 0 ? prefixes : [void 0]) {
    const range = await chooseRange(project, { ...request, family });
    const release = await collectRelease(project, range, { readsChangelog: false });
    const isWanted = release.changes.some(isListed) || word !== "auto" && prefixes.length < 2;
    if (!isWanted) {
      log.info(`Nothing to release since ${release.previousTag ?? "the first commit"}.`);
      continue;
    }
    const place = await packages.placeOf(release.tag, request.paths);
    const versions = ownVersions(
      findVersions(checkout, place, config),
      parseTag(release.previousTag ?? "")?.version ?? null
    );
    const isTagged = taggedLike(release.tag, tags);
    const stated = word === "auto" ? versions.map(({ version }) => version).filter((each) => !isTagged(each)) : [];
    const date = release.tagExists ? release.date : (/* @__PURE__ */ new Date()).toISOString().slice(0, 10);
    const settled = { ...atLeastAsStated(release, stated), date };
    planRelease(checkout, { release: settled, folder: place.folder, versions, isTagged }, { config, log });
    releases.push(settled);
  }
  const edits = checkout.edits();
  if (!request.dryRun) applyEdits(directory, edits);
  if (releases.length === 0) return { releases, edits, title: "", body: "" };
  return { releases, edits, title: pullRequestTitle(releases), body: pullRequestBody(releases, config) };
}

// node_modules/diff/libesm/diff/base.js
var Diff = class {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return void 0;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = void 0;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path, added, removed, oldPosInc, options) {
    const last = path.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array) {
    const ret = [];
    for (let i = 0; i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i) {
            const oldValue = oldTokens[oldPos + i];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
  constructor() {
    super(...arguments);
    this.tokenize = tokenize;
  }
  equals(left, right, options) {
    if (options.ignoreWhitespace) {
      if (!options.newlineIsToken || !left.includes("\n")) {
        left = left.trim();
      }
      if (!options.newlineIsToken || !right.includes("\n")) {
        right = right.trim();
      }
    } else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
      if (left.endsWith("\n")) {
        left = left.slice(0, -1);
      }
      if (right.endsWith("\n")) {
        right = right.slice(0, -1);
      }
    }
    return super.equals(left, right, options);
  }
};
var lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
  return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
  if (options.stripTrailingCr) {
    value = value.replace(/\r\n/g, "\n");
  }
  const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
  if (!linesAndNewlines[linesAndNewlines.length - 1]) {
    linesAndNewlines.pop();
  }
  for (let i = 0; i < linesAndNewlines.length; i++) {
    const line = linesAndNewlines[i];
    if (i % 2 && !options.newlineIsToken) {
      retLines[retLines.length - 1] += line;
    } else {
      retLines.push(line);
    }
  }
  return retLines;
}

// node_modules/diff/libesm/patch/create.js
function needsQuoting(s) {
  for (let i = 0; i < s.length; i++) {
    if (s[i] < " " || s[i] > "~" || s[i] === '"' || s[i] === "\\") {
      return true;
    }
  }
  return false;
}
function quoteFileNameIfNeeded(s) {
  if (!needsQuoting(s)) {
    return s;
  }
  let result = '"';
  const bytes = new TextEncoder().encode(s);
  let i = 0;
  while (i < bytes.length) {
    const b = bytes[i];
    if (b === 7) {
      result += "\\a";
    } else if (b === 8) {
      result += "\\b";
    } else if (b === 9) {
      result += "\\t";
    } else if (b === 10) {
      result += "\\n";
    } else if (b === 11) {
      result += "\\v";
    } else if (b === 12) {
      result += "\\f";
    } else if (b === 13) {
      result += "\\r";
    } else if (b === 34) {
      result += '\\"';
    } else if (b === 92) {
      result += "\\\\";
    } else if (b >= 32 && b <= 126) {
      result += String.fromCharCode(b);
    } else {
      result += "\\" + b.toString(8).padStart(3, "0");
    }
    i++;
  }
  result += '"';
  return result;
}
var INCLUDE_HEADERS = {
  includeIndex: true,
  includeUnderline: true,
  includeFileHeaders: true
};
var FILE_HEADERS_ONLY = {
  includeIndex: false,
  includeUnderline: false,
  includeFileHeaders: true
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
  let optionsObj;
  if (!options) {
    optionsObj = {};
  } else if (typeof options === "function") {
    optionsObj = { callback: options };
  } else {
    optionsObj = options;
  }
  if (typeof optionsObj.context === "undefined") {
    optionsObj.context = 4;
  }
  const context = optionsObj.context;
  if (optionsObj.newlineIsToken) {
    throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
  }
  if (!optionsObj.callback) {
    return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
  } else {
    const { callback } = optionsObj;
    diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
      const patch = diffLinesResultToPatch(diff);
      callback(patch);
    } }));
  }
  function diffLinesResultToPatch(diff) {
    if (!diff) {
      return;
    }
    diff.push({ value: "", lines: [] });
    function contextLines(lines) {
      return lines.map(function(entry) {
        return " " + entry;
      });
    }
    const hunks = [];
    let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
    for (let i = 0; i < diff.length; i++) {
      const current = diff[i], lines = current.lines || splitLines(current.value);
      current.lines = lines;
      if (current.added || current.removed) {
        if (!oldRangeStart) {
          const prev = diff[i - 1];
          oldRangeStart = oldLine;
          newRangeStart = newLine;
          if (prev) {
            curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
            oldRangeStart -= curRange.length;
            newRangeStart -= curRange.length;
          }
        }
        for (const line of lines) {
          curRange.push((current.added ? "+" : "-") + line);
        }
        if (current.added) {
          newLine += lines.length;
        } else {
          oldLine += lines.length;
        }
      } else {
        if (oldRangeStart) {
          if (lines.length <= context * 2 && i < diff.length - 2) {
            for (const line of contextLines(lines)) {
              curRange.push(line);
            }
          } else {
            const contextSize = Math.min(lines.length, context);
            for (const line of contextLines(lines.slice(0, contextSize))) {
              curRange.push(line);
            }
            const hunk = {
              oldStart: oldRangeStart,
              oldLines: oldLine - oldRangeStart + contextSize,
              newStart: newRangeStart,
              newLines: newLine - newRangeStart + contextSize,
              lines: curRange
            };
            hunks.push(hunk);
            oldRangeStart = 0;
            newRangeStart = 0;
            curRange = [];
          }
        }
        oldLine += lines.length;
        newLine += lines.length;
      }
    }
    for (const hunk of hunks) {
      for (let i = 0; i < hunk.lines.length; i++) {
        if (hunk.lines[i].endsWith("\n")) {
          hunk.lines[i] = hunk.lines[i].slice(0, -1);
        } else {
          hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
          i++;
        }
      }
    }
    return {
      oldFileName,
      newFileName,
      oldHeader,
      newHeader,
      hunks
    };
  }
}
function formatPatch(patch, headerOptions) {
  var _a, _b, _c, _d, _e, _f;
  if (!headerOptions) {
    headerOptions = INCLUDE_HEADERS;
  }
  if (Array.isArray(patch)) {
    if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every((p) => p.isGit)) {
      throw new Error("Cannot omit file headers on a multi-file patch. (The result would be unparseable; how would a tool trying to apply the patch know which changes are to which file?)");
    }
    return patch.map((p) => formatPatch(p, headerOptions)).join("\n");
  }
  const ret = [];
  if (patch.isGit) {
    headerOptions = INCLUDE_HEADERS;
    if (!patch.oldFileName) {
      throw new Error("oldFileName must be specified for Git patches");
    }
    if (!patch.newFileName) {
      throw new Error("newFileName must be specified for Git patches");
    }
    let gitOldName = patch.oldFileName;
    let gitNewName = patch.newFileName;
    if (patch.isCreate && gitOldName === "/dev/null") {
      gitOldName = gitNewName.replace(/^b\//, "a/");
    } else if (patch.isDelete && gitNewName === "/dev/null") {
      gitNewName = gitOldName.replace(/^a\//, "b/");
    }
    ret.push("diff --git " + quoteFileNameIfNeeded(gitOldName) + " " + quoteFileNameIfNeeded(gitNewName));
    if (patch.isDelete) {
      ret.push("deleted file mode " + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : "100644"));
    }
    if (patch.isCreate) {
      ret.push("new file mode " + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : "100644"));
    }
    if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
      ret.push("old mode " + patch.oldMode);
      ret.push("new mode " + patch.newMode);
    }
    if (patch.isRename) {
      ret.push("rename from " + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : "").replace(/^a\//, "")));
      ret.push("rename to " + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : "").replace(/^b\//, "")));
    }
    if (patch.isCopy) {
      ret.push("copy from " + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : "").replace(/^a\//, "")));
      ret.push("copy to " + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : "").replace(/^b\//, "")));
    }
  } else {
    if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== void 0) {
      ret.push("Index: " + patch.oldFileName);
    }
    if (headerOptions.includeUnderline) {
      ret.push("===================================================================");
    }
  }
  const hasHunks = patch.hunks.length > 0;
  if (headerOptions.includeFileHeaders && patch.oldFileName !== void 0 && patch.newFileName !== void 0 && (!patch.isGit || hasHunks)) {
    ret.push("--- " + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? "	" + patch.oldHeader : ""));
    ret.push("+++ " + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? "	" + patch.newHeader : ""));
  }
  for (let i = 0; i < patch.hunks.length; i++) {
    const hunk = patch.hunks[i];
    const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
    const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
    ret.push("@@ -" + oldStart + "," + hunk.oldLines + " +" + newStart + "," + hunk.newLines + " @@");
    for (const line of hunk.lines) {
      ret.push(line);
    }
  }
  return ret.join("\n") + "\n";
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
  if (typeof options === "function") {
    options = { callback: options };
  }
  if (!(options === null || options === void 0 ? void 0 : options.callback)) {
    const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
    if (!patchObj) {
      return;
    }
    return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
  } else {
    const { callback } = options;
    structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: (patchObj) => {
      if (!patchObj) {
        callback(void 0);
      } else {
        callback(formatPatch(patchObj, options.headerOptions));
      }
    } }));
  }
}
function splitLines(text) {
  const hasTrailingNl = text.endsWith("\n");
  const result = text.split("\n").map((line) => line + "\n");
  if (hasTrailingNl) {
    result.pop();
  } else {
    result.push(result.pop().slice(0, -1));
  }
  return result;
}

// src/extras/prepare/diff.ts
function diffOf(edits) {
  const textOf = (bytes) => bytes ? decodeText(bytes).text : "";
  return edits.map(
    ({ path, before, after }) => createTwoFilesPatch(
      before ? `a/${path}` : "/dev/null",
      after ? `b/${path}` : "/dev/null",
      textOf(before),
      textOf(after),
      void 0,
      void 0,
      { context: 2, headerOptions: FILE_HEADERS_ONLY }
    )
  ).join("");
}

export {
  prepare,
  diffOf
};
