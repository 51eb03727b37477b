# SPDX-License-Identifier: GPL-2.0
# See Documentation/installing.rst.

PREFIX ?= /usr/local

install uninstall:
	@DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' KDIR='$(KDIR)' KSRC='$(KSRC)' DKMS='$(DKMS)' \
		tools/install/$@.sh

deb:
	@tools/install/deb.sh '$(KSRC)'

.PHONY: install uninstall deb
