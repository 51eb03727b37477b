# SPDX-License-Identifier: GPL-2.0

project: str = "pcflcd"
author: str = "The pcflcd developers"
html_show_copyright: bool = False
highlight_language: str = "none"
