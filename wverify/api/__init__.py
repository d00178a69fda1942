"""One thin file for each verb: it checks the arguments and composes the layers below."""
