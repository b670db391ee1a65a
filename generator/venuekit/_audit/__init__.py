"""Compare a spec with an exchange's Markdown documents."""
