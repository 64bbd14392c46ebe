import { floatFrom, integerFrom } from "../numbers.js";
import { readTimestamp } from "./timestamps.js";

/** Gives the value of a scalar that has no quotes. */
export type Schema = (text: string, keepFloats?: boolean) => unknown;

const PSYCH_DECIMAL = /^[-+]?(?:0|[1-9](?![\d_,]*[_,]{2})[\d_,]*(?<=\d))$/;
const PSYCH_RADIX = /^[-+]?0(?:b[_,]*[01][01_,]*|x[_,]*[\da-fA-F][\da-fA-F_,]*)$/;
const PSYCH_OCTAL = /^[-+]?0[_,]*[0-7][0-7_,]*$/;
const PSYCH_FLOAT = /^[-+]?(?:\d[\d_,]*\.\d*|\.\d+)(?:[eE][-+]\d+)?$/;
const PSYCH_BASE_60 = /^[-+]?\d[\d_]*(?::[0-5]?\d){1,2}(?:\.[\d_]*)?$/;

/** Psych counts from the left, so `9:15` is hours and minutes, and a sign belongs to the hours alone. */
function readBase60(text: string, keepFloats: boolean | undefined): unknown {
  // Ruby's to_i and to_f stop at an underscore that is not between digits.
  const [hours, minutes, seconds = "0"] = text
    .split(":")
    .map((part) => part.replace(/(?:__|(?<=\.)_).*/, "").replaceAll("_", ""));
  if (text.includes(".")) {
    return floatFrom(Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds), keepFloats);
  }
  return integerFrom(String(BigInt(hours) * 3600n + BigInt(minutes) * 60n + BigInt(seconds)));
}

function readPsychNumber(text: string, keepFloats: boolean | undefined): unknown {
  const bare = text.replace(/[_,]/g, "");
  if (PSYCH_DECIMAL.test(text) || PSYCH_RADIX.test(text)) return integerFrom(bare);
  if (PSYCH_OCTAL.test(text)) return integerFrom(bare.replace("0", "0o"));
  if (PSYCH_FLOAT.test(text)) return floatFrom(Number(bare), keepFloats);
  if (PSYCH_BASE_60.test(text)) return readBase60(text, keepFloats);
  if (/^[-+]?\.inf$/i.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  return /^\.nan$/i.test(text) ? NaN : readTimestamp(text);
}

function readSymbol(text: string): symbol {
  const quoted = /^:(["'])([^\n]*)\1/.exec(text);
  return Symbol.for((quoted ? quoted[2] : text).replace(/^:/, ""));
}

/** Ruby's rules, which are roughly YAML 1.1's. */
export function psychSchema(text: string, keepFloats?: boolean): unknown {
  if (/^[-+.\d]/.test(text)) return readPsychNumber(text, keepFloats) ?? text;
  if (text[0] === ":") return text.length > 1 && !text.includes("\n") ? readSymbol(text) : text;
  if (text.length > 5) return text;
  if (/^(?:|~|null)$/i.test(text)) return null;
  if (/^(?:yes|true|on)$/i.test(text)) return true;
  return /^(?:no|false|off)$/i.test(text) ? false : text;
}

/** YAML 1.2's rules. */
export function coreSchema(text: string, keepFloats?: boolean): unknown {
  if (/^(?:|~|null|Null|NULL)$/.test(text)) return null;
  if (/^(?:true|True|TRUE)$/.test(text)) return true;
  if (/^(?:false|False|FALSE)$/.test(text)) return false;
  if (/^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/.test(text)) return integerFrom(text);
  if (/^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/.test(text))
    return floatFrom(Number(text), keepFloats);
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  return /^\.(?:nan|NaN|NAN)$/.test(text) ? NaN : text;
}
