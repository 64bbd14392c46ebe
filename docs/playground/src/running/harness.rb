# Makes the embedded Ruby behave as `ruby lesson.rb` would. Its value is a lambda that runs one program, and gives ""
# or else the line number and the error, with a newline between.
lambda do
  file = "lesson.rb"
  $0 = file
  # RubyGems is off, since it is slow to start. This finds the gems that come with Ruby, such as ostruct and csv.
  $LOAD_PATH.concat(Dir["/usr/local/lib/ruby/gems/*/gems/*/lib"])

  # Before each write, ruby-worker.ts is told which line of the program asked for it.
  $stdout.sync = true
  $stdout.define_singleton_method(:write) do |*texts|
    STDERR.write("\0line #{caller_locations.find { |place| place.path == file }&.lineno}")
    super(*texts)
  end

  # This Ruby never exits, so the real at_exit would never call its blocks.
  exit_blocks = []
  Kernel.module_eval do
    define_method(:at_exit) do |&block|
      raise ArgumentError, "called without a block" unless block
      exit_blocks.push(block).last
    end
    module_function :at_exit
  end

  # The blocks run in `ensure`, so that they find the program's error in $!.
  with_exit_blocks = lambda do |program|
    program.call
  ensure
    with_exit_blocks.call(exit_blocks.pop) unless exit_blocks.empty?
  end

  lambda do |code|
    with_exit_blocks.call(-> { eval(code, TOPLEVEL_BINDING, file) })
    ""
  rescue Exception => error
    next "" if SystemExit === error && error.success?
    line = [*error.backtrace, error.message].join("\n").scrub[/^lesson\.rb:(\d+)/, 1]
    "#{line}\n#{error.class}: #{error.message}"
  end
end.call
