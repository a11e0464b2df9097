"""All that users read, in English and Ukrainian, from one gettext catalogue."""
