#!/bin/sh
# Enumerates order 18, has Z3 certify the list, checks that no class is missing, and re-checks the
# certificate.
set -eu
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

wverify enumerate 18 -o "$work/order-18.txt"
wverify certify "$work/order-18.txt" --complete -o "$work/order-18.cert"
wverify check "$work/order-18.cert"

# Canonical lines are sorted, so every run gives the same bytes.
cmp "$work/order-18.txt" "$(dirname "$0")/order-18.txt"
