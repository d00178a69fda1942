"""The SAT side: uncompression by CaDiCaL."""
