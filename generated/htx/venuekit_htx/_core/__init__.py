"""The runtime that every generated package carries as ``_core``. Nothing here is public."""
