"""The functions behind the public names in `wverify`; they compose the layers below."""
