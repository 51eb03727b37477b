/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The chips as their data sheets have them, for all tests: KUnit, programs, device
 * trees and scripts. Define both macros, then include this. The address is in hex.
 *
 *	CHIP(name, pins, first address, subaddresses, addresses, vendor)
 *	TWIN(name, pins, first address, the NXP chip that it copies, vendor)
 *
 * A twin has no compatible of its own, and differs from its original in nothing.
 */

CHIP(pcf8576,  40, 38,  8, 2, nxp)
CHIP(pcf8576c, 40, 38,  8, 2, nxp)
CHIP(pcf8576d, 40, 38,  8, 2, nxp)
CHIP(pcf85176, 40, 38,  8, 2, nxp)
CHIP(pcf8562,  32, 38,  8, 2, nxp)
CHIP(pcf85162, 32, 38,  8, 2, nxp)
CHIP(pcf8566,  24, 3e,  8, 2, nxp)
CHIP(bl55077,  40, 38,  8, 2, belling)
CHIP(pcf85134, 60, 38,  8, 2, nxp)
CHIP(pcf8534a, 60, 38,  8, 2, nxp)
CHIP(pcf8551,  36, 38,  1, 1, nxp)
CHIP(pca8551,  36, 38,  1, 1, nxp)
CHIP(pca8561,  18, 38,  1, 1, nxp)
CHIP(bu9796,   20, 3e,  1, 1, rohm)
CHIP(bu91796,  20, 3e,  1, 1, rohm)
CHIP(pcf8577c, 32, 3a,  8, 1, nxp)
CHIP(pcf8578,  40, 3c, 16, 2, nxp)
CHIP(pcf8579,  40, 3c, 16, 2, nxp)

TWIN(pca8576c, 40, 38, pcf8576c, nxp)
TWIN(pca85176, 40, 38, pcf85176, nxp)
TWIN(bl55066,  24, 3e, pcf8566,  belling)
