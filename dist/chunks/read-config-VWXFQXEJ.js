import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);
import {
  describeMistake,
  isRecord,
  nameKey,
  parseYamlFile,
  place,
  refusal,
  tidy
} from "./chunk-R2ZNEB6C.js";
import "./chunk-MUNKMHOS.js";
import {
  parseLocation,
  readFirst,
  readLocation
} from "./chunk-WUW3J7QN.js";
import {
  configSchema,
  defaultConfig,
  listOf
} from "./chunk-MTFUIZWE.js";
import {
  nearestSpelling,
  suggestSpelling
} from "./chunk-BRVV7MAK.js";
import {
  _enum,
  boolean,
  number,
  record,
  strictObject,
  string,
  toJSONSchema,
  union,
  unknown
} from "./chunk-OJ7G7INB.js";
import {
  compilePattern,
  patternMistake,
  textMatcher
} from "./chunk-63UHSHTU.js";
import "./chunk-JIGQXML4.js";
import {
  namesBreak
} from "./chunk-YJLI4EYQ.js";
import "./chunk-DFLYCS6R.js";
import "./chunk-KN7LHZTU.js";
import "./chunk-QQFQEWOQ.js";
import "./chunk-V6TGBPT6.js";
import {
  unique,
  uniqueBy
} from "./chunk-XYOVC2WM.js";
import {
  joinWithAnd
} from "./chunk-O565AWLQ.js";
import "./chunk-OYNE7VMD.js";
import {
  __commonJS,
  __toESM
} from "./chunk-5EKIQQTW.js";

// node_modules/ignore/index.js
var require_ignore = __commonJS({
  "node_modules/ignore/index.js"(exports, module) {
    function makeArray(subject) {
      return Array.isArray(subject) ? subject : [subject];
    }
    var UNDEFINED = void 0;
    var EMPTY = "";
    var SPACE = " ";
    var ESCAPE = "\\";
    var REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/;
    var BOM = "\uFEFF";
    var REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/;
    var REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/;
    var REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/;
    var REGEX_SPLITALL_CRLF = /\r?\n/g;
    var DOUBLE_SLASH = "//";
    var SLASH_CODE = 47;
    var DOT_CODE = 46;
    var SLASH = "/";
    var TMP_KEY_IGNORE = "node-ignore";
    if (typeof Symbol !== "undefined") {
      TMP_KEY_IGNORE = /* @__PURE__ */ Symbol.for("node-ignore");
    }
    var KEY_IGNORE = TMP_KEY_IGNORE;
    var define = (object, key, value) => {
      Object.defineProperty(object, key, { value });
      return value;
    };
    var RETURN_FALSE = () => false;
    var POSIX_CLASSES = {
      alnum: "0-9A-Za-z",
      alpha: "A-Za-z",
      blank: " \\t",
      cntrl: "\\x00-\\x1f\\x7f",
      digit: "0-9",
      graph: "!-.0-~",
      lower: "a-z",
      print: " -.0-~",
      punct: "!-.:-@\\[-`{-~",
      // git's `sane-ctype.h` classifies \v and \f as control, not space,
      //   unlike C's `isspace`
      space: " \\t\\n\\r",
      upper: "A-Z",
      xdigit: "0-9A-Fa-f"
    };
    var CLASS_MEMBERS_TO_ESCAPE = "\\]^-[";
    var escapeMember = (char) => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0 ? char : ESCAPE + char;
    var NON_SLASH = "(?!\\/)";
    var classSource = (negated, body) => {
      if (negated) {
        return `[^\\/${body}]`;
      }
      const source = `[${body}]`;
      return new RegExp(source).test("/") ? NON_SLASH + source : source;
    };
    var scanBracket = (pattern, start) => {
      const { length } = pattern;
      let index = start + 1;
      let negated = EMPTY;
      const lead = pattern[index];
      if (lead === "!" || lead === "^") {
        negated = "^";
        index++;
      }
      let body = EMPTY;
      let prev = EMPTY;
      for (; ; ) {
        const char = pattern[index];
        if (char === UNDEFINED) {
          return null;
        }
        if (char === ESCAPE) {
          const escaped = pattern[++index];
          body += escapeMember(escaped);
          prev = escaped;
        } else if (char === "-" && prev && index + 1 < length && pattern[index + 1] !== "]") {
          index++;
          let to = pattern[index];
          if (to === ESCAPE) {
            to = pattern[index += 1];
          }
          if (prev <= to) {
            body += `-${escapeMember(to)}`;
          }
          prev = EMPTY;
        } else if (char === "[" && pattern[index + 1] === ":") {
          const nameStart = index + 2;
          let end = nameStart;
          while (end < length && pattern[end] !== "]") {
            end++;
          }
          if (end === length) {
            return null;
          }
          if (end > nameStart && pattern[end - 1] === ":") {
            const name = pattern.slice(nameStart, end - 1);
            if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
              return null;
            }
            body += POSIX_CLASSES[name];
            prev = EMPTY;
            index = end;
          } else {
            body += escapeMember("[");
            prev = "[";
            index = nameStart - 2;
          }
        } else {
          body += escapeMember(char);
          prev = char;
        }
        index++;
        if (pattern[index] === "]") {
          return {
            end: index,
            source: classSource(negated, body)
          };
        }
      }
    };
    var NEVER_MATCH = "[]";
    var PLACEHOLDER = "\0";
    var REGEX_RESTORE_PLACEHOLDER = new RegExp(
      `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`,
      "g"
    );
    var TRAILING_WILDCARD = "\uE000";
    var TRAILING_DOUBLESTAR = "\uE001";
    var isReserved = (char) => char === PLACEHOLDER || char === TRAILING_WILDCARD || char === TRAILING_DOUBLESTAR;
    var extractBrackets = (pattern) => {
      const sources = [];
      const hold = (source) => `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`;
      const { length } = pattern;
      let out = EMPTY;
      let index = 0;
      while (index < length) {
        const char = pattern[index];
        if (char === ESCAPE) {
          const escaped = pattern[index + 1];
          if (escaped === SLASH && index + 2 === length) {
            out += hold(NEVER_MATCH);
          } else if (escaped === "*" || escaped === "[" || escaped === SPACE) {
            out += pattern.slice(index, index + 2);
          } else {
            out += hold(
              REGEX_LITERAL_SPECIAL.test(escaped) ? ESCAPE + escaped : isReserved(escaped) ? `[${escaped}]` : escaped
            );
          }
          index += 2;
        } else if (isReserved(char)) {
          out += hold(`[${char}]`);
          index++;
        } else if (char === "[") {
          const scanned = scanBracket(pattern, index);
          if (scanned === null) {
            out += hold(NEVER_MATCH);
            index = length;
          } else {
            out += hold(scanned.source);
            index = scanned.end + 1;
          }
        } else {
          out += char;
          index++;
        }
      }
      return {
        source: out,
        sources
      };
    };
    var DIRECT = null;
    var REGEX_INNER_SLASH = /\/(?!$)/;
    var WILDCARD = "[^\\/]*";
    var REPLACERS = [
      // Replace (\ ) with ' '
      // Only a space: an escaped tab or other whitespace is already a literal by
      //   the time it reaches here, and a bare tab must be left as one, not turned
      //   into a space.
      // (\ ) -> ' '
      // (\\ ) -> '\\ '
      // (\\\ ) -> '\\ '
      [
        // A run of backslashes is taken whole, from its first one, so no match
        //   ever starts again inside it -- `(\\+?) ` did, which made a long run
        //   quadratic.
        /(\\+)( ?)/g,
        (_, run, space) => space ? run.slice(0, run.length - run.length % 2) + SPACE : run,
        ESCAPE + SPACE
      ],
      // git's wildmatch() reads a run of two or more asterisks as one globstar
      //   whenever the run fills a path segment: it starts the pattern or follows
      //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
      //   already `**`; a longer one is folded into `**` here, so the steps
      //   below only ever have to know `**`.
      // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
      // git also takes a run beside a literal prefix (`a***/b`) or beside an
      //   escaped slash (`***\/b`) as a globstar, and this does not; the README
      //   lists both, under "A run of asterisks".
      [
        /(^|\/)\*{3,}(?=\/|$)/g,
        (_, start) => `${start}**`,
        "*"
      ],
      // Escape metacharacters
      // which is written down by users but means special for regular expressions.
      // > There are 12 characters with special meanings:
      // > - the backslash \,
      // > - the caret ^,
      // > - the dollar sign $,
      // > - the period or dot .,
      // > - the vertical bar or pipe symbol |,
      // > - the question mark ?,
      // > - the asterisk or star *,
      // > - the plus sign +,
      // > - the opening parenthesis (,
      // > - the closing parenthesis ),
      // > - and the opening square bracket [,
      // > - the opening curly brace {,
      // > These special characters are often called "metacharacters".
      [
        /[\\$.|*+(){^]/g,
        (match) => `\\${match}`
      ],
      [
        // > a question mark (?) matches a single character
        /(?!\\)\?/g,
        () => "[^/]",
        "?"
      ],
      // leading slash
      [
        // > A leading slash matches the beginning of the pathname.
        // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
        // A leading slash matches the beginning of the pathname
        /^\//,
        () => "^",
        SLASH
      ],
      // replace special metacharacter slash after the leading slash
      [
        /\//g,
        () => "\\/",
        SLASH
      ],
      [
        // > A leading "**" followed by a slash means match in all directories.
        // > For example, "**/foo" matches file or directory "foo" anywhere,
        // > the same as pattern "foo".
        // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
        // >   under directory "foo".
        // Notice that the '*'s have been replaced as '\\*'
        /^\^*(?:\\\*\\\*\\\/)+/,
        // '**/foo' <-> 'foo'
        () => "(?:^|\\/)",
        "*"
      ],
      // starting
      [
        // there will be no leading '/'
        //   (which has been replaced by section "leading slash")
        // If starts with '**', adding a '^' to the regular expression also works
        DIRECT,
        (source, pattern) => {
          if (!source || source[0] === "^" || source[0] === "(") {
            return source;
          }
          const anchor = !REGEX_INNER_SLASH.test(pattern) ? "(?:^|\\/)" : "^";
          return anchor + source;
        }
      ],
      // two globstars
      [
        // Use lookahead assertions so that we could match more than one `'/**'`
        /\\\/\\\*\\\*(?=\\\/|$)/g,
        // Zero, one or several directories
        // should not use '*', or it will be replaced by the next replacer
        // Check if it is not the last `'/**'`
        (_, index, str) => index + 6 < str.length ? str.slice(index + 6) === "\\/" ? "(?:\\/[^\\/]+)+" : "(?:\\/[^\\/]+)*" : `\\/${TRAILING_DOUBLESTAR}`,
        "*"
      ],
      // normal intermediate wildcards
      [
        // Never replace escaped '*'
        // ignore rule '\*' will match the path '*'
        // 'abc.*/' -> go
        // 'abc.*'  -> skip this rule,
        //    coz trailing single wildcard will be handed by [trailing wildcard]
        /(^|[^\\])(?:\\\*)+(?!$)/g,
        // '*.js' matches '.js'
        // '*.js' doesn't match 'abc'
        // 1. An asterisk "*" matches anything except a slash.
        // 2. Other consecutive asterisks are considered regular asterisks
        //    and collapse into one non-slash wildcard run.
        (_, p1) => p1 + WILDCARD,
        "*"
      ],
      // trailing wildcard, held apart from a literal star
      [
        // The step above leaves a trailing `*` alone, so a single `\*` is all that
        //   can be left at the end here, and what stands in front of it says which
        //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
        //   nothing before it; a literal arrives as the user's own escape, which
        //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
        //   There is no third case: every backslash still reaching the chain is
        //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
        //   own character, so a longer run can never form. This runs while the
        //   two are still distinct, before the unescape steps below collapse the
        //   literal onto the very `\*` a wildcard leaves behind.
        /(^|[^\\])((?:\\\\)*)\\\*$/,
        (match, p1, p2) => p2 === EMPTY ? p1 + TRAILING_WILDCARD : match,
        "*"
      ],
      [
        // unescape, revert step 3 except for back slash
        // For example, if a user escape a '\\*',
        // after step 3, the result will be '\\\\\\*'
        /\\\\\\(?=[$.|*+(){^])/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      [
        // '\\\\' -> '\\'
        /\\\\/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      [
        // Every real bracket expression -- POSIX classes included -- has already
        //   been held aside by `extractBrackets`, so the only `[` left in the
        //   pattern is an escaped, literal one.
        // A backslash could only stand at the end of the range if it quoted the
        //   `]`, and `\]` is held aside long before this.
        /\\\[([^\]/]*?)($|\])/g,
        // '\\[bar]' -> '\\\\[bar]'
        (match, range, close) => `\\[${range}${close}`,
        "["
      ],
      // ending
      [
        // 'js' will not match 'js.'
        // 'ab' will not match 'abc'
        DIRECT,
        // WTF!
        // https://git-scm.com/docs/gitignore
        // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
        // which re-fixes #24, #38
        // > If there is a separator at the end of the pattern then the pattern
        // > will only match directories, otherwise the pattern can match both
        // > files and directories.
        // 'js*' will not match 'a.js'
        // 'js/' will not match 'a.js'
        // 'js' will match 'a.js' and 'a.js/'
        (source) => {
          const last = source[source.length - 1];
          if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
            return source;
          }
          return last === SLASH ? `${source}$` : `${source}(?=$|\\/$)`;
        }
      ]
    ];
    var REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/;
    var MODE_IGNORE = "regex";
    var MODE_CHECK_IGNORE = "checkRegex";
    var UNDERSCORE = "_";
    var replaceTrailingWildcard = (_, p1) => {
      const prefix = p1 ? `${p1}[^/]+` : "[^/]*";
      return `${prefix}(?=$|\\/$)`;
    };
    var REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/;
    var replaceTrailingDoublestar = () => "[\\s\\S]";
    var separatorAfter = (run, at) => {
      let separator = EMPTY;
      for (let index = at + 1; index < run.length && !run[index].wildcard; index++) {
        separator += run[index].single;
      }
      return separator;
    };
    var pinWildcards = (source) => {
      if (source.indexOf(WILDCARD) < 0) {
        return source;
      }
      const tokens = [];
      const { length } = source;
      let index = 0;
      while (index < length) {
        const char = source[index];
        if (source.startsWith(WILDCARD, index)) {
          tokens.push({ wildcard: true });
          index += WILDCARD.length;
        } else if (char === "[") {
          let end = index + 1;
          if (source[end] === "^") {
            end++;
          }
          if (source[end] === "]") {
            end++;
          }
          while (end < length && source[end] !== "]") {
            end += source[end] === ESCAPE ? 2 : 1;
          }
          end++;
          tokens.push({ single: source.slice(index, end) });
          index = end;
        } else if (char === ESCAPE) {
          tokens.push({ single: source.slice(index, index + 2) });
          index += 2;
        } else if (char === "(") {
          let depth = 0;
          let end = index;
          do {
            if (source[end] === ESCAPE) {
              end++;
            } else if (source[end] === "(") {
              depth++;
            } else if (source[end] === ")") {
              depth--;
            }
            end++;
          } while (end < length && depth > 0);
          if ("*+?".indexOf(source[end]) >= 0) {
            end++;
          }
          tokens.push({ boundary: source.slice(index, end) });
          index = end;
        } else if (char === "^" || char === "$") {
          tokens.push({ boundary: char });
          index++;
        } else {
          tokens.push({ single: char });
          index++;
        }
      }
      let out = EMPTY;
      let run = [];
      const flush = () => {
        let lastWildcard;
        run.forEach((token, at) => {
          if (token.wildcard) {
            lastWildcard = at;
          }
        });
        run.forEach((token, at) => {
          if (!token.wildcard) {
            out += token.single;
            return;
          }
          out += at === lastWildcard ? WILDCARD : `(?:(?!${separatorAfter(run, at)})[^\\/])*`;
        });
        run = [];
      };
      tokens.forEach((token) => {
        if (token.boundary === void 0) {
          run.push(token);
          return;
        }
        flush();
        out += token.boundary;
      });
      flush();
      return out;
    };
    var makeRegexPrefix = (pattern) => {
      if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
        pattern = "**";
      }
      const { source, sources } = extractBrackets(pattern);
      const replaced = REPLACERS.reduce(
        // A pass whose matcher finds nothing hands back the very string it was
        //   given, so asking first costs a search and saves a rewrite. Ten of the
        //   fifteen passes never fire for a typical .gitignore line, and between
        //   them they were 45% of this chain.
        (prev, [matcher, replacer, required]) => {
          if (matcher === DIRECT) {
            return replacer(prev, pattern);
          }
          if (required !== UNDEFINED && prev.indexOf(required) < 0) {
            return prev;
          }
          return matcher.test(prev) ? prev.replace(matcher, replacer.bind(pattern)) : prev;
        },
        source
      );
      return sources.length ? replaced.replace(
        REGEX_RESTORE_PLACEHOLDER,
        (match, index) => sources[index]
      ) : replaced;
    };
    var checkSourceOf = (body, prefix) => {
      if (body[body.length - 1] === SLASH) {
        prefix = makeRegexPrefix(body.slice(0, -1));
      }
      const head = prefix.slice(0, -1);
      const last = prefix[prefix.length - 1];
      return last === TRAILING_WILDCARD ? `${head}$` : last === TRAILING_DOUBLESTAR ? head : NEVER_MATCH;
    };
    var matchesBasename = (body) => {
      const index = body.indexOf(SLASH);
      return index < 0 || index === body.length - 1;
    };
    var basenameOf = (path) => {
      const end = path.length - 1;
      const index = path.lastIndexOf(
        SLASH,
        path[end] === SLASH ? end - 1 : end
      );
      return index < 0 ? path : path.slice(index + 1);
    };
    var parentOf = (path) => {
      if (path.charCodeAt(0) === SLASH_CODE || path.indexOf(DOUBLE_SLASH) >= 0) {
        const slices = path.split(SLASH).filter(Boolean);
        slices.pop();
        return slices.length ? slices.join(SLASH) + SLASH : EMPTY;
      }
      const end = path.length - 1;
      const cut = path.lastIndexOf(
        SLASH,
        path.charCodeAt(end) === SLASH_CODE ? end - 1 : end
      );
      return cut < 0 ? EMPTY : path.slice(0, cut + 1);
    };
    var isString = (subject) => typeof subject === "string";
    var checkPattern = (pattern) => pattern && isString(pattern);
    var splitPattern = (pattern) => (pattern[pattern.length - 1] === "\r" ? pattern.slice(0, -1) : pattern).split(REGEX_SPLITALL_CRLF).filter(Boolean);
    var IgnoreRule = class {
      constructor(pattern, mark, body, ignoreCase, negative, prefix) {
        this.pattern = pattern;
        this.mark = mark;
        this.negative = negative;
        define(this, "body", body);
        define(this, "ignoreCase", ignoreCase);
        define(this, "regexPrefix", prefix);
      }
      // Worked out on first use and kept behind an own property, the way `regex`
      //   caches itself in `_regex`. Deciding it in the constructor instead would
      //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
      //   every compile -- including the compiles of rules that are never matched
      //   against anything.
      get _basenameOnly() {
        return define(this, "_basenameOnly", matchesBasename(this.body));
      }
      get regex() {
        const key = UNDERSCORE + MODE_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_IGNORE, key);
      }
      get checkRegex() {
        const key = UNDERSCORE + MODE_CHECK_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_CHECK_IGNORE, key);
      }
      _make(mode2, key) {
        const str = pinWildcards(
          mode2 === MODE_IGNORE ? this.regexPrefix.replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard).replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar) : checkSourceOf(this.body, this.regexPrefix)
        );
        const regex = this.ignoreCase ? new RegExp(str, "i") : new RegExp(str);
        return define(this, key, regex);
      }
    };
    var hasTrailingBackslash = (str) => {
      let count = 0;
      while (str[str.length - count - 1] === ESCAPE) {
        count++;
      }
      return count % 2 === 1;
    };
    var trimEnd = (body, stripLineEnd) => {
      let lineEnd = body.length;
      let end;
      for (; ; ) {
        if (stripLineEnd && body[lineEnd - 1] === "\r") {
          lineEnd--;
        }
        end = lineEnd;
        while (body[end - 1] === SPACE) {
          end--;
        }
        if (!stripLineEnd || body[end - 1] !== "\n") {
          break;
        }
        lineEnd = end - 1;
      }
      if (end === lineEnd) {
        return body.slice(0, lineEnd);
      }
      let backslashes = 0;
      while (body[end - backslashes - 1] === ESCAPE) {
        backslashes++;
      }
      return backslashes % 2 ? body.slice(0, end - 1) + SPACE : body.slice(0, end);
    };
    var createRule = (pattern, mark, ignoreCase, stripLineEnd, stripBOM) => {
      let body = stripBOM && pattern[0] === BOM ? pattern.slice(1) : pattern;
      if (body[0] === "#") {
        return;
      }
      let negative = false;
      if (body[0] === "!") {
        negative = true;
        body = body.slice(1);
      }
      const last = body[body.length - 1];
      if (last === SPACE || stripLineEnd && (last === "\r" || last === "\n")) {
        body = trimEnd(body, stripLineEnd);
      }
      if (!body || hasTrailingBackslash(body)) {
        return;
      }
      body = body.replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, "!").replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, "#");
      const regexPrefix = makeRegexPrefix(body);
      return new IgnoreRule(
        pattern,
        mark,
        body,
        ignoreCase,
        negative,
        regexPrefix
      );
    };
    var RuleManager = class {
      constructor(ignoreCase) {
        this._ignoreCase = ignoreCase;
        this._rules = [];
        this._basenameCount = 0;
      }
      _add(pattern, index) {
        if (pattern && pattern[KEY_IGNORE]) {
          this._rules = this._rules.concat(pattern._rules._rules);
          this._basenameCount += pattern._rules._basenameCount;
          this._added = true;
          return;
        }
        const isStr = isString(pattern);
        const raw = isStr ? pattern : pattern.pattern;
        const rule = checkPattern(raw) && createRule(
          raw,
          isStr ? UNDEFINED : pattern.mark,
          this._ignoreCase,
          !this._split,
          this._stripBOM && !index
        );
        if (rule) {
          this._added = true;
          this._rules.push(rule);
          if (matchesBasename(rule.body)) {
            this._basenameCount++;
          }
        }
      }
      // @param {Array<string> | string | Ignore} pattern
      add(pattern) {
        this._added = false;
        this._split = isString(pattern);
        this._stripBOM = !this._split || pattern[0] === BOM;
        makeArray(
          this._split ? splitPattern(pattern) : pattern
        ).forEach(this._add, this);
        if (this._added) {
          this._literalRules = UNDEFINED;
        }
        return this._added;
      }
      // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
      //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
      //   are left out once, rather than tested or compiled for every path.
      testLiteral(path) {
        const rules = this._literalRules || (this._literalRules = this._rules.filter(
          ({ body }) => body[body.length - (body[body.length - 1] === SLASH ? 2 : 1)] === "*"
        ));
        let ignored = false;
        let unignored = false;
        let matchedRule;
        for (let index = rules.length - 1; index >= 0; index--) {
          const rule = rules[index];
          if (rule.checkRegex.test(path)) {
            ignored = !rule.negative;
            unignored = rule.negative;
            matchedRule = rule.negative ? UNDEFINED : rule;
            break;
          }
        }
        const ret = {
          ignored,
          unignored
        };
        if (matchedRule) {
          ret.rule = matchedRule;
        }
        return ret;
      }
      // Test one single path without recursively checking parent directories
      //
      // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`
      // @returns {TestResult}
      test(path, mode2) {
        const rules = this._rules;
        const { length } = rules;
        const shortcut = this._basenameCount * 2 >= length;
        const basename = shortcut ? basenameOf(path) : path;
        for (let index = length - 1; index >= 0; index--) {
          const rule = rules[index];
          if (rule[mode2].test(
            shortcut && rule._basenameOnly ? basename : path
          )) {
            const { negative } = rule;
            const ret = {
              ignored: !negative,
              unignored: negative
            };
            if (!negative) {
              ret.rule = rule;
            }
            return ret;
          }
        }
        return {
          ignored: false,
          unignored: false
        };
      }
    };
    var throwError = (message, Ctor) => {
      throw new Ctor(message);
    };
    var checkPath = (path, originalPath, doThrow) => {
      if (!isString(path)) {
        return doThrow(
          `path must be a string, but got \`${originalPath}\``,
          TypeError
        );
      }
      if (!path) {
        return doThrow(`path must not be empty`, TypeError);
      }
      if (checkPath.isNotRelative(path)) {
        const r = "`path.relative()`d";
        return doThrow(
          `path should be a ${r} string, but got "${originalPath}"`,
          RangeError
        );
      }
      return true;
    };
    var isNotRelative = (path) => {
      const first = path.charCodeAt(0);
      if (first === SLASH_CODE) {
        return true;
      }
      if (first !== DOT_CODE) {
        return false;
      }
      if (path.length === 1) {
        return true;
      }
      const second = path.charCodeAt(1);
      if (second === SLASH_CODE) {
        return true;
      }
      if (second !== DOT_CODE) {
        return false;
      }
      return path.length === 2 || path.charCodeAt(2) === SLASH_CODE;
    };
    checkPath.isNotRelative = isNotRelative;
    checkPath.convert = (p) => p;
    var convertPath = (target) => isString(target) && checkPath.convert(target);
    var Ignore = class {
      constructor({
        ignorecase = true,
        ignoreCase = ignorecase,
        allowRelativePaths = false
      } = {}) {
        define(this, KEY_IGNORE, true);
        this._rules = new RuleManager(ignoreCase);
        this._strictPathCheck = !allowRelativePaths;
        this._initCache();
      }
      _initCache() {
        this._ignoreCache = /* @__PURE__ */ Object.create(null);
        this._testCache = /* @__PURE__ */ Object.create(null);
      }
      add(pattern) {
        if (this._rules.add(pattern)) {
          this._initCache();
        }
        return this;
      }
      // legacy
      addPattern(pattern) {
        return this.add(pattern);
      }
      // @returns {TestResult}
      _test(originalPath, cache, path) {
        checkPath(
          path,
          originalPath,
          this._strictPathCheck ? throwError : RETURN_FALSE
        );
        return path ? this._t(path, cache) : {
          ignored: false,
          unignored: false
        };
      }
      checkIgnore(target) {
        const path = convertPath(target);
        if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
          return this._test(target, this._testCache, path);
        }
        const dir = this._t(path, this._testCache);
        if (dir.ignored) {
          return dir;
        }
        const literal = this._rules.testLiteral(path);
        return literal.ignored || literal.unignored ? literal : dir;
      }
      _t(path, cache) {
        const cached = cache[path];
        if (cached) {
          return cached;
        }
        const parentPath = parentOf(path);
        const parent2 = parentPath ? this._t(parentPath, cache) : UNDEFINED;
        return cache[path] = parent2 && parent2.ignored ? parent2 : this._rules.test(path, MODE_IGNORE);
      }
      ignores(path) {
        return this._test(path, this._ignoreCache, convertPath(path)).ignored;
      }
      createFilter() {
        return (path) => !this.ignores(path);
      }
      filter(paths) {
        return makeArray(paths).filter(this.createFilter());
      }
      // @returns {TestResult}
      test(path) {
        return this._test(path, this._testCache, convertPath(path));
      }
    };
    var factory = (options) => new Ignore(options);
    var isPathValid = (path) => checkPath(convertPath(path), path, RETURN_FALSE);
    var setupWindows = () => {
      const makePosix = (str) => /^\\\\\?\\/.test(str) || /["<>|\u0000-\u001F]+/u.test(str) ? str : str.replace(/\\/g, "/");
      checkPath.convert = makePosix;
      const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i;
      checkPath.isNotRelative = (path) => REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path) || isNotRelative(path);
    };
    if (
      // Detect `process` so that it can run in browsers.
      typeof process !== "undefined" && process.platform === "win32"
    ) {
      setupWindows();
    }
    module.exports = factory;
    factory.default = factory;
    module.exports.isPathValid = isPathValid;
    define(module.exports, /* @__PURE__ */ Symbol.for("setupWindows"), setupWindows);
  }
});

// src/config/describe-issue.ts
var KINDS = {
  array: "a list",
  boolean: "true or false",
  int: "a whole number",
  number: "a number",
  object: "a set of keys with values",
  record: "a set of keys with values",
  string: "text"
};
function describeIssue(issue) {
  const key = issue.path.length > 0 ? nameKey(issue.path) : "The file";
  if (issue.input === void 0 && issue.code !== "custom") return `${key} is missing.`;
  if (issue.code === "invalid_value" && typeof issue.input === "string")
    return `${key} cannot be "${issue.input}". ${suggestSpelling(issue.input, issue.values.map(String))}`;
  if (issue.code === "too_small" && issue.origin === "string")
    return `${key} is empty. Fill it in or remove it.`;
  if (issue.code === "too_small" && issue.origin === "number")
    return `${key} must be at least ${issue.minimum}.`;
  if (issue.code === "too_big" && issue.origin === "number") return `${key} must be at most ${issue.maximum}.`;
  const expected = unique(expectations(issue));
  if (expected.length === 0) return `${key}: ${issue.message}`;
  const cure = expected.includes("text") && isRecord(issue.input) ? " If it is text, put it in quotes." : "";
  return `${key} must be ${expected.join(" or ")}, not ${describeValue(issue.input)}.${cure}`;
}
function expectations(issue) {
  if (issue.code === "invalid_type") return [KINDS[issue.expected] ?? issue.expected];
  if (issue.code === "invalid_value") return [`one of ${issue.values.map(String).join(", ")}`];
  if (issue.code !== "invalid_union") return [];
  return issue.errors.flat().flatMap((inner) => inner.path.length === 0 ? expectations(inner) : []);
}
function describeValue(value) {
  if (typeof value === "boolean" || typeof value === "number") return String(value);
  return KINDS[Array.isArray(value) ? "array" : typeof value] ?? typeof value;
}

// src/config/settings.ts
var SECRET_OR_HOST = /(?:token|secret|password|[-_ ]key|apikey|^key|webhook|url|host|endpoint|e-?mail)$/;
var INPUTS = [
  [/jira/, ["jira-url", "jira-email", "jira-token"]],
  [/linear/, ["linear-key", "linear-url"]],
  [/slack|webhook/, ["slack-webhook"]],
  [/mirror/, ["mirror-token"]],
  [/editor|openai|anthropic|llm/, ["editor-url", "editor-model", "editor-key", "editor-protocol"]],
  [/^(?:github|gh)?[-_]?token$/, ["token"]]
];
function whereSettingBelongs(path, key) {
  const name = nameKey([...path, key]).toLowerCase();
  const namesService = /^(?:jira|linear|slack|editor[-_.](?:model|protocol))$/.test(name);
  if (!namesService && !SECRET_OR_HOST.test(key.toLowerCase())) return null;
  const inputs = INPUTS.find(([service]) => service.test(name))?.[1];
  if (!inputs && path.length > 0) return null;
  const which = inputs ? `: ${joinWithAnd(inputs)}` : "";
  return `Secrets and services are never taken from a repository's file. Give them as inputs of the action${which}. If a secret was committed, revoke it.`;
}

// src/config/validate.ts
function validate(schema, file) {
  const { result, unknownKeys } = check(schema, file);
  const mistakes = [
    ...file.doubts,
    ...unknownKeys.map((unknown2) => onItsLine(file, unknown2, refuseKey(unknown2))),
    ...wrongValues(file, result.error, unknownKeys)
  ];
  if (!result.success || mistakes.length > 0) throw refusal(file.name, mistakes);
  return result.data;
}
function validateLoosely(schema, file, log) {
  const { result, unknownKeys } = check(schema, file);
  const ignored = uniqueBy(unknownKeys, ({ key }) => key).map(
    (unknown2) => onItsLine(file, unknown2, ignoreKey(unknown2))
  );
  for (const mistake of [...file.doubts, ...ignored]) log.warn(describeMistake(file.name, mistake));
  if (!result.success) throw refusal(file.name, wrongValues(file, result.error, []));
  return result.data;
}
function check(schema, file) {
  const { data, unknownKeys } = tidy(file, toJSONSchema(schema, { io: "input", unrepresentable: "any" }));
  return { result: schema.safeParse(data, { reportInput: true }), unknownKeys };
}
function wrongValues(file, error, unknownKeys) {
  const misspelt = new Set(
    unknownKeys.map(({ path, key, choices }) => nameKey([...path, nearestSpelling(key, choices) ?? key]))
  );
  return (error?.issues ?? []).filter((issue) => issue.input !== void 0 || !misspelt.has(nameKey(issue.path))).map((issue) => ({ line: file.lineOf(issue.path), message: describeIssue(issue) }));
}
var onItsLine = (file, { path, key }, message) => ({
  line: file.lineOf([...path, key]),
  message
});
function refuseKey({ path, key, choices }) {
  const within = path.length > 0 ? ` in ${nameKey(path)}` : "";
  return `Unknown key "${key}"${within}. ${whereSettingBelongs(path, key) ?? suggestSpelling(key, choices)}`;
}
function ignoreKey({ path, key, choices }) {
  const guess = nearestSpelling(key, choices) === null ? "" : ` ${suggestSpelling(key, choices)}`;
  return `"${nameKey([...path, key])}" is not honoured.${guess}`;
}

// src/config/github-release.ts
var names = listOf(string().trim()).default([]).transform((all) => all.filter((name) => name !== ""));
var exclude = strictObject({ labels: names, authors: names }).prefault({});
var category = strictObject({ title: string().trim().default(""), labels: names, exclude });
var releaseSchema = strictObject({
  changelog: strictObject({ exclude, categories: listOf(category).default([]) }).prefault({})
});
function readGitHubRelease(file, log) {
  const { changelog } = validateLoosely(releaseSchema, file, log);
  const sections = changelog.categories.filter(({ title, labels }, at) => {
    const isWhole = title !== "" && labels.length > 0;
    if (!isWhole)
      log.warn(
        `${place(file, ["changelog", "categories", at])}: A category needs a title and labels, so this one is ignored.`
      );
    return isWhole;
  });
  return configSchema.parse({ exclude: changelog.exclude, sections });
}

// src/config/release-drafter/conditions.ts
var import_ignore = __toESM(require_ignore(), 1);
var CONVENTIONAL = /^(\w+)(?:\(([^()]*)\))?(!)?: /;
var MODES = {
  any: (matchers, values) => matchers.some((matches) => values.some(matches)),
  all: (matchers, values) => matchers.every((matches) => values.some(matches)),
  only: (matchers, values) => values.length > 0 && values.every((value) => matchers.some((matches) => matches(value))),
  exactly: (matchers, values) => MODES.all(matchers, values) && MODES.only(matchers, values)
};
function conditionsOf({ when = [], label = [], labels = [] }) {
  return (when.length > 0 ? when : [{}]).map((condition2) => ({ ...condition2, labels: [...label, ...labels, ...condition2.labels ?? []] })).filter(
    (condition2) => labelsOf(condition2).length + pathsOf(condition2).length > 0 || condition2.conventional
  );
}
var labelsOf = ({ label = [], labels = [] }) => [...label, ...labels];
var pathsOf = ({ path = [], paths = [] }) => [...path, ...paths];
function anyOf(conditions) {
  const tests = conditions.map(testFor);
  return (change) => tests.some((test) => test(change));
}
function gitignoreMatcher(patterns) {
  const rules = (0, import_ignore.default)({ allowRelativePaths: true }).add(patterns);
  return (path) => rules.ignores(path);
}
var filesOf = ({ files }) => (files ?? []).map(({ path }) => path);
function testFor(condition2) {
  const labels = labelsOf(condition2).map(sameWord);
  const paths = pathsOf(condition2).map((pattern) => gitignoreMatcher([pattern]));
  return (change) => (labels.length === 0 || MODES[condition2["labels-mode"] ?? "any"](labels, change.labels)) && (paths.length === 0 || MODES[condition2["paths-mode"] ?? "any"](paths, filesOf(change))) && fitsConvention(condition2.conventional, change);
}
function fitsConvention(wanted, change) {
  if (!wanted) return true;
  const [, type, scope = "", bang] = CONVENTIONAL.exec(change.title) ?? [];
  if (type === void 0 || wanted === true) return type !== void 0;
  const isAmong = (word, one = [], more = []) => one.length + more.length === 0 || [...one, ...more].some(sameWord(word));
  const isBreaking = bang !== void 0 || "breaking" in change && change.breaking === true;
  return isAmong(type, wanted.type, wanted.types) && isAmong(scope, wanted.scope, wanted.scopes) && (wanted.breaking ?? isBreaking) === isBreaking;
}
var sameWord = (word) => (other) => other.toLowerCase() === word.toLowerCase();

// src/config/release-drafter/categories.ts
var STEPS = ["major", "minor", "patch"];
function compileCategories(file) {
  const all = [...file.categories ?? [], ...fromOldKeys(file)];
  const ofType = (type) => all.filter((category3) => category3.type === type);
  const included = ofType("pre-include").flatMap(conditionsOf);
  const isIncluded = included.length > 0 ? anyOf(included) : () => true;
  const isExcluded = anyOf(ofType("pre-exclude").flatMap(conditionsOf));
  const hasVersionRule = all.some(
    (category3) => category3.type === "version-resolver" || category3["semver-increment"]
  );
  return {
    categories: ofType("changelog").map(toSection),
    leftOut: (change) => {
      if (!isIncluded(change)) return "not included by release-drafter's config";
      return isExcluded(change) ? "excluded by release-drafter's config" : null;
    },
    bump: hasVersionRule ? resolver(ofType("changelog"), ofType("version-resolver")) : null,
    needsFiles: all.flatMap(conditionsOf).some((condition2) => pathsOf(condition2).length > 0)
  };
}
function fromOldKeys(file) {
  const steps = file["version-resolver"];
  const resolvers = STEPS.flatMap((step2) => {
    const labels = labelsOf(steps?.[step2] ?? {});
    return labels.length > 0 ? [{ type: "version-resolver", labels, "semver-increment": step2 }] : [];
  });
  return [
    { type: "pre-include", when: [{ labels: file["include-labels"], paths: file["include-paths"] }] },
    { type: "pre-exclude", when: [{ labels: file["exclude-labels"] }, { paths: file["exclude-paths"] }] },
    ...resolvers,
    ...steps?.default ? [{ type: "version-resolver", "semver-increment": steps.default }] : []
  ];
}
function toSection(category3) {
  const conditions = conditionsOf(category3);
  const { title = "", "collapse-after": collapseAfter = -1 } = category3;
  const takes = conditions.length > 0 ? anyOf(conditions) : null;
  return {
    title: title.trim(),
    takes,
    takesAsBreaking: anyOf(conditions.flatMap(askingForBreak)),
    collapseAfter: collapseAfter < 0 ? Infinity : collapseAfter
  };
}
function askingForBreak(condition2) {
  if (typeof condition2.conventional === "object" && condition2.conventional.breaking) return [condition2];
  const labels = labelsOf(condition2).filter(namesBreak);
  return labels.length > 0 ? [{ ...condition2, label: [], labels }] : [];
}
function resolver(sections, rules) {
  const isOpen = (category3) => conditionsOf(category3).length === 0;
  const fallback = rules.find(isOpen)?.["semver-increment"] ?? "patch";
  const bySection = matchesAmong(sections.filter((category3) => !isOpen(category3)));
  const byRule = matchesAmong(rules.filter((category3) => !isOpen(category3)));
  const rest = sections.filter(isOpen).slice(0, 1);
  return (changes) => {
    const asked = changes.flatMap((change) => {
      const own = bySection(change);
      return [
        ...(own.length > 0 ? own : rest).map((category3) => category3["semver-increment"]),
        ...byRule(change).map((category3) => category3["semver-increment"] ?? "patch")
      ];
    });
    return STEPS.find((step2) => asked.includes(step2)) ?? fallback;
  };
}
function matchesAmong(categories) {
  const tests = categories.map((category3) => anyOf(conditionsOf(category3)));
  return (change) => {
    const matching = categories.filter((_, at) => tests[at]?.(change));
    const last = matching.findIndex(({ exclusive }) => exclusive);
    return last < 0 ? matching : matching.slice(0, last + 1);
  };
}

// src/config/release-drafter/schema.ts
var text = string().optional();
var texts = listOf(string()).optional();
var mode = _enum(["any", "all", "only", "exactly"]).optional();
var step = _enum(["major", "minor", "patch"]).optional();
var labelled = strictObject({ label: texts, labels: texts }).optional();
var conventional = strictObject({
  type: texts,
  types: texts,
  scope: texts,
  scopes: texts,
  breaking: boolean().optional()
});
var condition = strictObject({
  label: texts,
  labels: texts,
  "labels-mode": mode,
  path: texts,
  paths: texts,
  "paths-mode": mode,
  conventional: union([boolean(), conventional]).optional()
});
var category2 = strictObject({
  type: _enum(["changelog", "pre-include", "pre-exclude", "version-resolver"]).default("changelog"),
  title: text,
  when: listOf(condition).optional(),
  label: texts,
  labels: texts,
  exclusive: boolean().optional(),
  "collapse-after": number().optional(),
  "semver-increment": step
});
var parent = strictObject({
  from: string(),
  strategy: record(string(), _enum(["override", "append", "prepend"])).optional()
});
var drafterSchema = strictObject({
  _extends: union([string(), parent]).optional(),
  template: text,
  header: text,
  footer: text,
  "name-template": text,
  "tag-template": text,
  "tag-prefix": text,
  "version-template": text,
  "category-template": text,
  "change-template": text,
  "change-author-template": text,
  "change-authors-separator": text,
  "change-authors-final-separator": text,
  // Titles are escaped whatever this lists.
  "change-title-escapes": unknown().optional(),
  "no-changes-template": text,
  "new-contributor-template": text,
  "no-new-contributor-template": text,
  "no-contributors-template": text,
  "exclude-contributors": texts,
  categories: listOf(category2).optional(),
  replacers: listOf(
    strictObject({ search: string().default(""), replace: string().default("") })
  ).optional(),
  "sort-by": _enum(["merged_at", "title"]).optional(),
  "sort-direction": _enum(["ascending", "descending"]).optional(),
  autolabeler: listOf(
    strictObject({ label: texts, files: texts, branch: texts, title: texts, body: texts })
  ).optional(),
  "exclude-labels": texts,
  "include-labels": texts,
  "exclude-paths": texts,
  "include-paths": texts,
  "version-resolver": strictObject({ major: labelled, minor: labelled, patch: labelled, default: step }).optional()
});

// src/config/release-drafter/inherit.ts
var MOST_FILES = 10;
var HARMLESS = /* @__PURE__ */ new Map([
  ["publish", "false"],
  ["prerelease", "false"],
  ["prerelease-identifier", ""],
  ["include-pre-releases", "false"],
  ["latest", "true"],
  ["commitish", ""],
  ["filter-by-commitish", "false"],
  ["filter-by-range", "*"]
]);
async function withParents(file, files, log, heirs = []) {
  const { _extends: parent2, ...own } = validateLoosely(drafterSchema, whatCounts(file, heirs), log);
  if (parent2 === void 0) return own;
  const { from, strategy = {} } = typeof parent2 === "string" ? { from: parent2 } : parent2;
  const chain = [...heirs, file];
  const found = chain.length < MOST_FILES ? await findParent(from, file.name, files) : null;
  if (!found || chain.some(({ name }) => name === found.name)) {
    const cause = found || chain.length >= MOST_FILES ? "extends without end" : "could not be read";
    log.warn(`${place(file, ["_extends"])}: "_extends" is not honoured, since ${from} ${cause}.`);
    return own;
  }
  log.info(`${file.name} extends ${found.name}.`);
  const inherited = await withParents(parseYamlFile(found.name, found.bytes), files, log, chain);
  return drafterSchema.parse(merge(inherited, own, strategy));
}
function whatCounts(file, heirs) {
  if (!isRecord(file.data)) return file;
  const isOverridden = (key) => !(key in drafterSchema.shape) && heirs.some(({ data }) => isRecord(data) && key in data);
  const kept = Object.entries(file.data).filter(
    ([key, value]) => key !== "$schema" && HARMLESS.get(key) !== String(value) && !isOverridden(key)
  );
  return { ...file, data: Object.fromEntries(kept) };
}
function findParent(from, heirName, files) {
  const [, heirRepository = null, heirPath = ""] = /^(?:([\w.-]+\/[\w.-]+):)?(.*)$/s.exec(heirName) ?? [];
  const [owner, name] = heirRepository?.split("/") ?? [];
  const home = files.repository && owner && name ? { ...files.repository, owner, name } : files.repository;
  const isBareRepository = /^(?:github:)?[\w.-]+(?:\/[\w.-]+)?$/.test(from) && !/\.(?:ya?ml|json)$/i.test(from);
  const location = parseLocation(isBareRepository ? `${from}:${heirPath}` : from, home);
  if (isBareRepository)
    return readFirst(files, location, [
      heirPath,
      ".github/release-drafter.yml",
      ".github/release-drafter.yaml"
    ]);
  return readLocation(files, { ...location, repository: location.repository ?? heirRepository });
}
function merge(inherited, own, strategy) {
  const merged = Object.entries(own).map(([key, value]) => {
    const base = inherited[key];
    const how = Array.isArray(base) && Array.isArray(value) ? strategy[key] : "override";
    if (how === "append") return [key, [base, value].flat()];
    return [key, how === "prepend" ? [value, base].flat() : value];
  });
  return { ...inherited, ...Object.fromEntries(merged) };
}

// src/config/release-drafter/patterns.ts
var REPLACEMENT_PART = /\$(?:[$&]|\d\d?|<\w+>)|\\[uUlLEnt\\]|[^]/gu;
var LITERALS = { $$: "$", "\\n": "\n", "\\t": "	", "\\\\": "\\" };
function compileAutolabeler(rules = [], log) {
  const finder = (sources = []) => {
    const matchers = sources.filter((source) => isUsable(source, "autolabeler", log)).map(textMatcher);
    return (text2) => text2 !== null && matchers.some((matches) => matches(text2));
  };
  const compiled = rules.map(({ label = [], files = [], branch, title, body }) => ({
    label,
    inFile: gitignoreMatcher(files),
    inBranch: finder(branch),
    inTitle: finder(title),
    inBody: finder(body)
  }));
  return (change) => {
    const hits = compiled.filter(
      ({ inFile, inBranch, inTitle, inBody }) => inBranch(change.branch) || inTitle(change.title) || filesOf(change).some(inFile) || inBody(change.body)
    );
    return unique(hits.flatMap(({ label }) => label)).filter((label) => !change.labels.includes(label));
  };
}
function compileReplacers(replacers = [], log) {
  const compiled = replacers.filter(({ search }) => isUsable(search, "replacers", log)).map(({ search, replace }) => ({
    pattern: compilePattern(search),
    most: /^\/.+\/[imsu]*$/s.test(search) ? 1 : Infinity,
    parts: replace.match(REPLACEMENT_PART) ?? []
  }));
  return (markdown) => compiled.reduce((text2, { pattern, most, parts }) => {
    let replaced = "";
    let done = 0;
    for (const match of pattern.matches(text2).slice(0, most)) {
      replaced += text2.slice(done, match.index) + expand(parts, match);
      done = match.index + match.text.length;
    }
    return replaced + text2.slice(done);
  }, markdown);
}
function isUsable(source, key, log) {
  const mistake = patternMistake(source);
  if (mistake !== null) log.warn(`In release-drafter's "${key}", ${mistake} It is ignored.`);
  return mistake === null && source !== "";
}
function expand(parts, match) {
  let operators = [];
  const pieces = parts.map((part) => {
    if (/^\\[uUlLE]$/.test(part)) {
      operators = part === "\\E" ? [] : [...operators, part.charAt(1)];
      return "";
    }
    const piece = recase(LITERALS[part] ?? groupOf(part, match), operators);
    operators = [];
    return piece;
  });
  return pieces.join("");
}
function groupOf(part, match) {
  const { text: text2, groups, named } = match;
  if (part === "$&" || part === "$0") return text2;
  if (part.startsWith("$<")) return named[part.slice(2, -1)] ?? "";
  if (!/^\$\d/.test(part)) return part;
  const number2 = Number(part.slice(1));
  if (number2 <= groups.length) return groups[number2 - 1] ?? "";
  return part.length > 2 ? groupOf(part.slice(0, 2), match) + part.slice(2) : part;
}
function recase(text2, operators) {
  const inCase = (piece, upper, lower) => {
    if (operators.includes(upper)) return piece.toUpperCase();
    return operators.includes(lower) ? piece.toLowerCase() : piece;
  };
  const whole = inCase(text2, "U", "L");
  return inCase(whole.slice(0, 1), "u", "l") + whole.slice(1);
}

// src/config/release-drafter/read.ts
async function readReleaseDrafter(source, files, log) {
  const file = await withParents(source, files, log);
  const config = defaultConfig();
  if (Object.keys(file).length === 0) return config;
  if (file.categories?.some(({ type, exclusive }) => type === "changelog" && exclusive === false))
    log.warn(
      `${source.name}: "exclusive: false" is not honoured. A change is listed once, in its first category.`
    );
  const categories = compileCategories(file);
  const drafter = {
    ...categories,
    needsFiles: categories.needsFiles || (file.autolabeler ?? []).some((rule) => rule.files?.length),
    labelsFor: compileAutolabeler(file.autolabeler, log),
    replace: compileReplacers(file.replacers, log),
    tagPrefix: nonEmpty(file["tag-prefix"]?.replace(/(?<![a-z])v$/i, "")),
    excludedContributors: file["exclude-contributors"] ?? [],
    sortBy: file["sort-by"] ?? "merged_at",
    descending: file["sort-direction"] !== "ascending",
    templates: templatesOf(file, bodyOf(file, source.name, log))
  };
  return { ...config, drafter };
}
function bodyOf({ header = "", template = "$CHANGES", footer = "" }, name, log) {
  const [above = "", ...below] = (header + template + footer).split("$CHANGES");
  if (below.length === 0) log.warn(`${name}: "template" has no $CHANGES, so the changes follow it.`);
  return `${above}$CHANGES${below.join("")}`;
}
function templatesOf(file, body) {
  const authorSeparator = file["change-authors-separator"] ?? ", ";
  return {
    body,
    name: nonEmpty(file["name-template"]),
    tag: nonEmpty(file["tag-template"]),
    version: nonEmpty(file["version-template"]) ?? "$MAJOR.$MINOR.$PATCH$PRERELEASE",
    category: file["category-template"] ?? "## $TITLE",
    change: nonEmpty(file["change-template"]) ?? "* $TITLE (#$NUMBER) $AUTHORS",
    author: file["change-author-template"] ?? "$AUTHOR_MENTION",
    authorSeparator,
    lastAuthorSeparator: file["change-authors-final-separator"] ?? authorSeparator,
    newcomer: file["new-contributor-template"] ?? "* $AUTHOR_MENTION made their first contribution in #$NUMBER",
    noChanges: file["no-changes-template"] ?? "* No changes",
    noContributors: file["no-contributors-template"] ?? "No contributors",
    noNewcomers: file["no-new-contributor-template"] ?? "* No new contributors"
  };
}
var nonEmpty = (text2 = "") => text2.trim() === "" ? null : text2.trim();

// src/config/read-config.ts
var READERS = {
  Draftwright: (file) => validate(configSchema, file),
  "release-drafter": readReleaseDrafter,
  GitHub: (file, _, log) => readGitHubRelease(file, log)
};
var DRAFTER_KEY = /^(?:_extends|autolabeler|categories|replacers|template|version-resolver|tag-prefix)$|-template$|^(?:ex|in)clude-|^sort-/;
async function readConfig({ name, bytes }, files, log) {
  const file = parseYamlFile(name, bytes);
  const format = detectFormat(file);
  log.info(`The config is ${name}, in ${format}'s format.`);
  return READERS[format](file, files, log);
}
function detectFormat({ name, data }) {
  if (/(?:^|[/:])draftwright[^/]*$/i.test(name)) return "Draftwright";
  if (/(?:^|[/:])release-drafter[^/]*$/i.test(name)) return "release-drafter";
  if (/(?:^|:)\.github\/release\.ya?ml$/.test(name)) return "GitHub";
  const top = isRecord(data) ? data : {};
  const keys = Object.keys(top).map((key) => key.toLowerCase());
  const { changelog } = top;
  if (isRecord(changelog) && ("categories" in changelog || "exclude" in changelog)) return "GitHub";
  return keys.some((key) => DRAFTER_KEY.test(key)) && !keys.includes("sections") ? "release-drafter" : "Draftwright";
}
export {
  readConfig
};
