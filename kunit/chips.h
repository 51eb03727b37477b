/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The chips as their data sheets have them, for all tests: KUnit, programs, device
 * trees and scripts. Define both macros, then include this. The address is in hex.
 *
 *	CHIP(name, vendor, first address, pins, subaddresses, addresses)
 *	TWIN(name, vendor, first address, pins, the NXP chip that it copies)
 *
 * A twin has no compatible of its own, and differs from its original in nothing.
 */

CHIP(pcf8576,  nxp,     38, 40,  8, 2)
CHIP(pcf8576c, nxp,     38, 40,  8, 2)
CHIP(pcf8576d, nxp,     38, 40,  8, 2)
CHIP(pcf85176, nxp,     38, 40,  8, 2)
CHIP(pcf8562,  nxp,     38, 32,  8, 2)
CHIP(pcf85162, nxp,     38, 32,  8, 2)
CHIP(pcf8566,  nxp,     3e, 24,  8, 2)
CHIP(bl55077,  belling, 38, 40,  8, 2)
CHIP(pcf85134, nxp,     38, 60,  8, 2)
CHIP(pcf8534a, nxp,     38, 60,  8, 2)
CHIP(pcf8551,  nxp,     38, 36,  1, 1)
CHIP(pca8551,  nxp,     38, 36,  1, 1)
CHIP(pca8561,  nxp,     38, 18,  1, 1)
CHIP(bu9796,   rohm,    3e, 20,  1, 1)
CHIP(bu91796,  rohm,    3e, 20,  1, 1)
CHIP(pcf8577c, nxp,     3a, 32,  8, 1)
CHIP(pcf8578,  nxp,     3c, 40, 16, 2)
CHIP(pcf8579,  nxp,     3c, 40, 16, 2)

TWIN(pca8576c, nxp,     38, 40, pcf8576c)
TWIN(pca85176, nxp,     38, 40, pcf85176)
TWIN(bl55066,  belling, 3e, 24, pcf8566)
