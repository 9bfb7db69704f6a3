import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);

// src/text/decode.ts
import { isUtf8 } from "node:buffer";
var BOM = "\uFEFF";
var MARKED = ["utf-32le", "utf-32be", "utf-8", "utf-16le", "utf-16be"];
function decodeText(bytes) {
  const buffer = Buffer.from(bytes);
  const marked = MARKED.find((encoding2) => {
    const mark = encodeText({ text: "", encoding: encoding2, bom: true });
    return buffer.subarray(0, mark.length).equals(mark);
  });
  const encoding = marked ?? guessEncoding(buffer);
  const text = decode(buffer, encoding);
  return { text: marked && text.startsWith(BOM) ? text.slice(1) : text, encoding, bom: marked !== void 0 };
}
var WINDOWS_SIGNS = "\u20AC \u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152 \u017D  \u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153 \u017E\u0178";
function decodeProse(bytes) {
  const decoded = decodeText(bytes);
  if (decoded.encoding !== "latin1") return decoded;
  const text = decoded.text.replace(/[^\n]+/g, (line) => {
    const original = Buffer.from(line, "latin1");
    return isUtf8(original) ? original.toString() : line.replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS.charAt(sign.charCodeAt(0) - 128));
  });
  return { ...decoded, text };
}
function encodeText({ text, encoding, bom }) {
  const whole = bom ? BOM + text : text;
  if (encoding === "utf-16be") return Buffer.from(whole, "utf-16le").swap16();
  if (encoding !== "utf-32le" && encoding !== "utf-32be") return Buffer.from(whole, encoding);
  const points = Array.from(whole, (character) => character.codePointAt(0) ?? 0);
  const buffer = Buffer.alloc(points.length * 4);
  points.forEach((point, at) => buffer.writeUInt32LE(point, at * 4));
  return encoding === "utf-32be" ? buffer.swap32() : buffer;
}
var toLf = (text) => text.replace(/\r\n?/g, "\n");
function guessEncoding(buffer) {
  if (buffer[0] === 0 && buffer[1] !== 0) return "utf-16be";
  if (buffer[0] !== 0 && buffer[1] === 0) return "utf-16le";
  return isUtf8(buffer) ? "utf-8" : "latin1";
}
function decode(buffer, encoding) {
  if (encoding === "utf-8" || encoding === "latin1") return buffer.toString(encoding);
  if (encoding === "utf-16le" || encoding === "utf-16be")
    return new TextDecoder(encoding, { ignoreBOM: true }).decode(buffer);
  return Array.from({ length: Math.floor(buffer.length / 4) }, (_, at) => {
    const point = encoding === "utf-32le" ? buffer.readUInt32LE(at * 4) : buffer.readUInt32BE(at * 4);
    return point > 1114111 ? "\uFFFD" : String.fromCodePoint(point);
  }).join("");
}

export {
  decodeText,
  decodeProse,
  encodeText,
  toLf
};
