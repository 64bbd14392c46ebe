export const HELP = `Edits config files in place, and converts between JSON, YAML and Ruby hashes.

Usage:
  ruby-hash merge BASE OVERRIDE... --write [options]
  ruby-hash sync SOURCE TARGET [--write | --check] [options]
  ruby-hash convert FILE --to json|yaml|ruby [-o FILE]

merge: merges each override into the base, at every depth
  --write            save the result in BASE, and change only what the merge
                     changes: comments, quotes, anchors and layout stay
  --keep-layout      give that text on standard output, or in the file of -o;
                     without either flag, the data is printed in a new layout
  --aliases MODE     when a value under an anchor changes, its heirs keep the
                     old one (keep, the default) or inherit the new (follow)
  --arrays MODE      replace (default), concat, union, byIndex, override,
                     or by:NAME to merge the records that have the same NAME
  --other-arrays MODE
                     with by:NAME, for two lists in which no item has NAME:
                     concat (default), replace or union; the last two also
                     repeat no item that lacks NAME
  --nil MODE         what a null in an override does: overwrite (default),
                     ignore or delete
  --prefer SIDE      who wins a clash: other (default, the override) or self
  --knockout PREFIX  with --, the value "--" deletes a key and "--x" removes x
                     from an array; arrays then default to union

sync: adds to the YAML file TARGET the keys that it lacks, and prints it
  --write            save the result in TARGET
  --check            list the missing paths, and exit 1 if there are any
  --ignore PATH      leave out a path such as errors.*.hint, where * is one
                     level; it can be repeated
  --keep-roots       do not match root keys such as en: and fi: with each other

merge and convert:
  --to FORMAT        json, yaml or ruby; for merge the default is the base's
  -o, --output FILE  write there, not to standard output; for merge, naming
                     the base is the same as --write

All commands:
  --from FORMAT      the format of - (standard input), and of files that are
                     not named .json, .yml, .yaml or .rb
  --schema NAME      psych (default) reads YAML as Ruby does, so no is false;
                     core is YAML 1.2, where no is text
  --opaque           in Ruby, read #<User ...> and a bare [FILTERED] as strings
  --max-nesting N    the deepest nesting that is read: 100, or up to 1000
  -h, --help         this text
  -v, --version      the version

Examples:
  ruby-hash merge config/database.yml production.yml --write
  ruby-hash merge app.yml new.yml --write --arrays by:name --other-arrays union
  ruby-hash sync config/locales/en.yml config/locales/fi.yml --write
  echo '{"user"=>{:id=>1}}' | ruby-hash convert - --from ruby --to json

Exit status: 0 done, 1 sync --check found missing keys, 2 bad usage or input.
`;
