#!/bin/sh
# Verifies the two sets that Bright, Kotsireas and Ganesh print, and compares one with Turyn's.
set -eu
cd "$(dirname "$0")"

wverify verify paper-order-63.txt paper-eight-35.txt

# The paper calls its quadruple of order 63 new, so it should not be Turyn's. Exit code 1 says so.
status=0
wverify construct turyn 63 | wverify equiv - paper-order-63.txt || status=$?
test "$status" -eq 1
