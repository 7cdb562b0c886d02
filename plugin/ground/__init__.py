"""The site, its holes evaluated, and the ground at any point."""
