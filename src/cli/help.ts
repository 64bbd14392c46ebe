export const HELP = `Merges, converts and syncs JSON, YAML and Ruby hash files.

Usage:
  ruby-hash merge BASE OVERRIDE... [options]
  ruby-hash convert FILE --to json|yaml|ruby [-o FILE]
  ruby-hash sync SOURCE TARGET [--write | --check]

merge: merges each override into the base, at every depth
  --arrays MODE      replace (default), concat, union, byIndex, override,
                     or by:NAME to merge the records that have the same NAME
  --nil MODE         what a null in an override does: overwrite (default),
                     ignore or delete
  --prefer SIDE      who wins a clash: other (default, the override) or self
  --knockout PREFIX  with --, the value "--" deletes a key and "--x" removes x
                     from an array; arrays then default to union

merge and convert:
  --to FORMAT        json, yaml or ruby; for merge the default is the base's
  -o, --output FILE  write there, not to standard output; it may be an input

sync: adds to the YAML file TARGET the keys that it lacks, and prints it
  --write            save the result in TARGET
  --check            list the missing paths, and exit 1 if there are any

All commands:
  --from FORMAT      the format of - (standard input), and of files that are
                     not named .json, .yml, .yaml or .rb
  --schema NAME      psych (default) reads YAML as Ruby does, so no is false;
                     core is YAML 1.2, where no is text
  --max-nesting N    the deepest nesting that is read: 100, or up to 1000
  -h, --help         this text
  -v, --version      the version

Examples:
  ruby-hash merge config.yml production.json -o config.yml
  ruby-hash merge deploy.yml patch.yml --arrays by:name --nil delete
  echo '{"user"=>{:id=>1}}' | ruby-hash convert - --from ruby --to json
  ruby-hash sync config/locales/en.yml config/locales/fi.yml --write

Exit status: 0 done, 1 sync --check found missing keys, 2 bad usage or input.
`;
