"""What the other folders share. Nothing here knows how to solve the game."""
