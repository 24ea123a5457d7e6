"""What MkDocs needs, beyond Markdown, to build the book."""
