# hooks.py adds the first page and the menu, both from the README.
site_name: Wide Strip
docs_dir: ../../docs
site_dir: ../../build/docs
# A browser shows a local folder as a list of files, not as its index.html.
use_directory_urls: false
strict: true
theme:
  name: null
  custom_dir: theme
hooks: [hooks.py]
plugins: []
markdown_extensions: [pymdownx.superfences]
validation:
  omitted_files: warn
  absolute_links: warn
  anchors: warn
