site_name: venuekit
use_directory_urls: false

# Adds README.md and the references, and lists every page of docs/ in the navigation.
hooks: [tools/site_hooks.py]
watch: [README.md, specs]

theme:
  name: material
  font: false
  features: [content.code.copy, navigation.sections, navigation.top, search.highlight, toc.follow]
  palette:
    - {media: "(prefers-color-scheme: light)", scheme: default}
    - {media: "(prefers-color-scheme: dark)", scheme: slate}
extra_css: [site.css]

plugins:
  - search:
      separator: '[\s\-,:!=\[\]()"`/._]+|(?!\b)(?=[A-Z][a-z])'

markdown_extensions:
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true}

validation:
  anchors: warn
  unrecognized_links: warn
