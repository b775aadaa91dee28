"""How a result looks once it is loaded: its name, its style and its fields."""
