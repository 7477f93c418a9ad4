"""Grooves: the guides' rows, checking one, and designing one."""
