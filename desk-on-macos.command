#!/bin/sh
# Opens the instructor's desk by a double click.
exec /bin/sh "$(dirname "$0")/open-on-macos.command" desk "$@"
