"""Builds and tries the Windows program on Debian, under Wine."""
