"""The exit codes, and what help says of them."""

YES, NO, USAGE, UNREADABLE, UNSUPPORTED, LIMIT = range(6)
FAULT = 70
# As a shell reports SIGINT and SIGPIPE.
INTERRUPTED, BROKEN_PIPE = 130, 141

EXIT_CODES = """\
exit codes:
  0  answered
  1  answered no: inconsistent, unsatisfiable or not entailed
  2  usage
  3  unreadable input
  4  outside what is supported
  5  time, memory or size limit"""
