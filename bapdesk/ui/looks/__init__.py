"""How the window looks and speaks: icons, theme, language and formats."""
