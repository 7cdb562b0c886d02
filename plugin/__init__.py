"""The engine, and under ``desktop`` its QGIS side."""
