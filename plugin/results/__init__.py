"""What a job returns: its layers, their fields and looks, and the folder that holds them."""
