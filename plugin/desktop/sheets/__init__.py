"""The map sheets, as editable print layouts."""
