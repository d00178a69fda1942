#!/bin/sh
# From order 5 to order 70, then to 8-Williamson sequences and Hadamard matrices.
set -eu
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

wverify construct turyn 5 | wverify construct double - --all -o "$work/order-10.txt"
wverify construct product "$work/order-10.txt" order-07.txt --all --certify -o "$work/order-70.txt"
cmp "$work/order-70.txt" product-70.txt

# Order 35 has no Williamson sequences, but order 70 gives it 8-Williamson sequences.
wverify construct eight product-70.txt -o "$work/eight-35.txt"
wverify construct hadamard paper-eight-35.txt -o "$work/hadamard-280.png"

wverify construct order 300 -o "$work/order-300.txt"
wverify construct hadamard 1200 -o "$work/hadamard-1200.npy"
