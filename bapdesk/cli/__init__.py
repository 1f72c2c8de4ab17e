"""The `bapdesk` command."""
