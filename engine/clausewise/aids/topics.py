"""The order of the topics on a form."""

# The topics that most checks share come first, as on a calculation sheet.
FIRST_TOPICS = ("concrete", "rebar", "steel", "section", "girder", "actions", "spectrum")
