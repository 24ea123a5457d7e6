"""What the site carries beside its pages: downloads, libraries and licences."""
