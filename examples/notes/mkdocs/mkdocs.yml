site_name: Lecture notes
extra_javascript:
  - happy/built/figures.js

# These only let the site open from a folder, with no network.
plugins: []
theme:
  name: mkdocs
  highlightjs: false
