"""What a block of rows is: members, half rows, whole records, columns or a matrix."""
