"""The size-pipes command."""
