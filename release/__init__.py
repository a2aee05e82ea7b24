"""Builds for other platforms, on Linux: the runtimes of the standalone jar, and wheels."""
