"""The dock panel.

Its widgets import nothing heavy, so that it opens at once; ``session`` holds the engine.
"""
