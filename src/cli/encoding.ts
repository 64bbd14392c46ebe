import { isUtf8 } from "node:buffer";
import { parseError } from "../formats/reading.js";

export type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE";

/** A file's text, with its byte-order mark if it has one, so that encoding it gives the same bytes. */
export interface Decoded {
  text: string;
  encoding: Encoding;
}

/** Without a byte-order mark, the zero bytes of a first character in ASCII tell. */
function detect(bytes: Buffer): Encoding {
  const start = bytes.toString("hex", 0, 4);
  if (/^(?:fffe0000|0000feff|(?!00)..000000|000000(?!00))/.test(start)) {
    throw parseError("the file is in UTF-32; save it as UTF-8", "", 0);
  }
  if (/^(?:fffe|(?!00)..00)/.test(start)) return "UTF-16LE";
  return /^(?:feff|00(?!00).)/.test(start) ? "UTF-16BE" : "UTF-8";
}

function decodeUtf8(bytes: Buffer): string {
  const text = bytes.toString();
  if (isUtf8(bytes)) return text;
  const repaired = Buffer.from(text);
  const fault = repaired.findIndex((byte, i) => byte !== bytes[i]);
  const before = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, fault), {
    stream: true,
  });
  throw parseError("the bytes are not valid UTF-8; save the file as UTF-8", text, before.length);
}

function decodeUtf16(bytes: Buffer, encoding: Encoding): string {
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  const text = (encoding === "UTF-16BE" ? units.swap16() : units).toString("utf16le");
  const fault = /\p{Cs}/u.exec(text)?.index ?? (units.length < bytes.length ? text.length : undefined);
  if (fault !== undefined) throw parseError("the bytes are not valid UTF-16", text, fault);
  return text;
}

export function decode(bytes: Buffer): Decoded {
  const encoding = detect(bytes);
  const text = encoding === "UTF-8" ? decodeUtf8(bytes) : decodeUtf16(bytes, encoding);
  if (text.includes("\0"))
    throw parseError("the file is not text: it has a zero byte", text, text.indexOf("\0"));
  return { text, encoding };
}

export function encode({ text, encoding }: Decoded): Buffer {
  if (encoding === "UTF-8") return Buffer.from(text);
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "UTF-16BE" ? bytes.swap16() : bytes;
}
