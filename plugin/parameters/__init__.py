"""How a parameter is declared, the settings that the codes share, and the sets in which dialogs list them."""
