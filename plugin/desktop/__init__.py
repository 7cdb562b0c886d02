"""All that needs QGIS: layer conversion, styles, layouts and the menu."""
