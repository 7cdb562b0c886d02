"""What every layer uses: errors, notes, progress, translation and geometry."""
