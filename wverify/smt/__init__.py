"""The Z3 layer: certificates for records, and proofs of theorems. It never imports the search."""
