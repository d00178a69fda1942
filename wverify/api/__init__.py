"""One file for each verb: it checks the arguments and composes the layers below.

A public function returns its whole result. Where a command must stream a long one, or report
between the steps, it calls the steps themselves, which are not public.
"""
