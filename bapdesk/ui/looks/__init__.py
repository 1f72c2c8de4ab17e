"""How the window looks and speaks: icons, colours, theme, language and formats."""
