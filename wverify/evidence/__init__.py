"""What a result rests on: certificates, completeness, stored scripts and proof directories."""
