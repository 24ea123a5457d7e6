"""What the build does to a page, and the computed parts that it puts in."""
