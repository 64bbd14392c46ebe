import { parseInspected } from "../../src/formats/ruby/inspected";
import { inspect } from "../../src/index";

const read = (text, options = {}) => inspect(parseInspected(text, options));

describe("Ruby that is pasted from a console or a log", () => {
  it.each([
    [
      '#<ActionController::Parameters {"a"=>#<ActionController::Parameters {} permitted: true>} permitted: false>',
      '{"a" => {}}',
    ],
    ['[<ActionController::Parameters {"a"=>1} permitted: false>]', '[{"a" => 1}]'],
    ["{a: #<Set: {1, #<Set: {}>}>}", "{a: Set[1, Set[]]}"],
    ["[#<Date: 2024-01-02 ((2460312j,0s,0n),+0s,2299161j)>]", '["2024-01-02"]'],
    ['Started GET "/"\r\n  Parameters: {"a"=>1}\r\nCompleted 200 OK\r\n', '{"a" => 1}'],
    ['[ab-12] Started GET "/"\n[ab-12]   Parameters: {"a"=>\n1}\n[ab-12] Completed', '{"a" => 1}'],
    ['Started GET "/"\r\n  Parameters:\r\n  {"a"=>1}\r\n', '{"a" => 1}'],
    ['=> Booting Puma\n  Parameters: {"a"=>1}', '{"a" => 1}'],
    ["=> {a: 1}", "{a: 1}"],
    ["irb(main):001> h\n=> \n[{a: 1},\n 2]\nirb(main):002>", "[{a: 1}, 2]"],
    ["# Note\n{\n  Parameters: {a: 1}\n}", "{Parameters: {a: 1}}"],
    ["[\n  Parameters: {a: 1}\n]", "[{Parameters: {a: 1}}]"],
  ])("reads %j", (text, expected) => {
    expect(read(text)).toBe(expected);
  });

  it.each([
    "2024-01-02",
    "2024-01-02 03:04:05 UTC",
    "2024-01-02 03:04:05.123456 +0200",
    "2024-01-02 03:04:05.000000000 EET +02:00",
    "Tue, 02 Jan 2024",
    "Tue, 02 Jan 2024 03:04:05.000000000 UTC +00:00",
  ])("reads %s as text", (time) => {
    expect(read(`{a: ${time}, b: 1}`)).toBe(`{a: "${time}", b: 1}`);
  });

  it.each(["[FILTERED]", "#<User id: 1>", '#<Upload @file=#<Tempfile:/a>, @name="a>b", @h={"a"=>1}>'])(
    "reads %s only as opaque text",
    (text) => {
      expect(parseInspected(`[${text}, 1]`, { opaque: true })).toEqual([text, 1]);
      expect(() => read(`[${text}, 1]`)).toThrow("--opaque reads it as a string at line 1, column 2");
    },
  );

  it.each([
    ["Parameters: {}\nx\nParameters: {}", "the first is line 1, and a second starts at line 3"],
    ["=> {}\n=> []", "only one => line can be read"],
    ["Parameters: {} x", "expected the end of the line"],
    ["[#<User id: 1]", "the object is never closed"],
  ])("refuses %j", (text, cause) => {
    expect(() => read(text, { opaque: true })).toThrow(cause);
  });
});
