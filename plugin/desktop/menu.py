"""The plugin's menu and toolbar."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingUtils, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QWidget

from ..base.i18n import ui
from ..base.version import ROOT
from .help import HelpWindow
from .panel.remembering import has_state
from .taking import identity, loaded_layers


def icon(name: str) -> QIcon:
    return QIcon(str(ROOT / "icons" / f"{name}.svg"))


class Menu:
    """Four actions, in the Plugins menu and on a toolbar of their own."""

    def __init__(self, iface: Any) -> None:
        self.iface, self.title = iface, ui("Loess Zoning")
        self.windows: list[QWidget] = []
        self.toolbar = iface.addToolBar(self.title)
        self.toolbar.setObjectName("LoessZoningToolbar")
        self.actions = [
            self._add("plugin", ui("Planning panel"), self.show_panel),
            self._add("example", ui("Open the example"), self.open_example),
            self._add("help", ui("Help"), self.show_help),
            self._add("zones", ui("Zone a site"), self.zone_site),
        ]
        self.panel: Any = None
        iface.projectRead.connect(self._project_read)

    def _add(self, picture: str, text: str, slot: Callable[[], object]) -> QAction:
        action = QAction(icon(picture), text, self.iface.mainWindow())
        action.setObjectName(f"LoessZoning_{slot.__name__}")
        action.triggered.connect(lambda: slot())
        self.iface.addPluginToMenu(self.title, action)
        self.toolbar.addAction(action)
        return action

    def _show(self, window: QWidget) -> None:
        self.windows = [other for other in self.windows if not sip.isdeleted(other)] + [window]
        window.show()

    def show_panel(self) -> Any:
        """Show the panel, which is made when it is first wanted."""
        if self.panel is None:
            from .panel.dock import Panel

            self.panel = Panel(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.setUserVisible(True)
        return self.panel

    def _project_read(self) -> None:
        if self.panel is not None:
            self.panel.restore()
        if has_state(QgsProject.instance()):
            self.show_panel()

    def zone_site(self) -> None:
        from qgis import processing

        if not hasattr(processing, "createAlgorithmDialog"):
            self.iface.messageBar().pushWarning(
                self.title, ui("Turn on the Processing plugin in the Plugin Manager.")
            )
            return
        self._show(
            processing.createAlgorithmDialog(
                "loess:zonesite", self.panel.form.parameters() if self.panel else {}
            )
        )

    def open_example(self) -> None:
        """Load the example, and open the panel with its layers chosen."""
        from qgis import processing

        folder = Path(QgsProcessingUtils.generateTempFilename("example"))
        try:
            made = (
                processing.runAndLoadResults("loess:examplesite", {"OUTPUT_FOLDER": str(folder)})
                if hasattr(processing, "run")
                else {}
            )
        except QgsProcessingException as error:
            self.iface.messageBar().pushCritical(self.title, str(error))
            return
        loaded = loaded_layers(QgsProject.instance())
        chosen = {
            name: loaded.get(identity(source), source)
            for name, source in made.items()
            if name not in ("OUTPUT_FOLDER", "NOTES")
        }
        if (boundary := QgsProject.instance().mapLayer(chosen.get("BOUNDARY", ""))) is not None:
            self.iface.setActiveLayer(boundary)
            self.iface.zoomToActiveLayer()
        form, named = self.show_panel().form, {"PROJECT_NAME": ui("Invented example site")}
        form.set_values({**form.defaults, **chosen, **named, "OUTPUT_FOLDER": str(folder / "results")})

    def show_help(self) -> None:
        self._show(HelpWindow(self.iface.mainWindow()))

    def remove(self) -> None:
        """Take away the actions, the toolbar, the panel and any window that is still open."""
        self.iface.projectRead.disconnect(self._project_read)
        if self.panel is not None:
            self.panel.remove()
            self.iface.removeDockWidget(self.panel)
            sip.delete(self.panel)
        for window in self.windows:
            if not sip.isdeleted(window):
                # From QGIS 4.2 an algorithm's dialog is a widget, in a window or a dock of its own.
                holder = window if window.isWindow() else window.parentWidget()
                window.close()
                if holder is not window and holder is not self.iface.mainWindow():
                    holder.close()
        for action in self.actions:
            self.iface.removePluginMenu(self.title, action)
            sip.delete(action)
        self.iface.mainWindow().removeToolBar(self.toolbar)
        sip.delete(self.toolbar)
