"""The book as one PDF: `make pdf`. It is set by Typst from the built pages."""
