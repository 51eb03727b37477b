/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The chips as their data sheets have them, for all tests: KUnit, programs, device
 * trees and scripts. Define both macros, then include this. The address is in hex.
 *
 *	CHIP(name, pins, first address, subaddresses, addresses, vendor, module)
 *	TWIN(name, pins, first address, the chip that it copies, vendor)
 *
 * A twin has no compatible of its own, and differs from its original in nothing.
 */

CHIP(pcf8576,  40, 38,  8, 2, nxp,     pcf8576)
CHIP(pcf8576c, 40, 38,  8, 2, nxp,     pcf8576)
CHIP(pcf8576d, 40, 38,  8, 2, nxp,     pcf8576)
CHIP(pcf85176, 40, 38,  8, 2, nxp,     pcf8576)
CHIP(pcf8562,  32, 38,  8, 2, nxp,     pcf8576)
CHIP(pcf85162, 32, 38,  8, 2, nxp,     pcf8576)
CHIP(pcf8566,  24, 3e,  8, 2, nxp,     pcf8576)
CHIP(bl55077,  40, 38,  8, 2, belling, pcf8576)
CHIP(pcf85134, 60, 38,  8, 2, nxp,     pcf8576)
CHIP(pcf8534a, 60, 38,  8, 2, nxp,     pcf8576)
CHIP(pcf8551,  36, 38,  1, 1, nxp,     pcf8551)
CHIP(pca8551,  36, 38,  1, 1, nxp,     pcf8551)
CHIP(pca8561,  18, 38,  1, 1, nxp,     pcf8551)
CHIP(bu9796,   20, 3e,  1, 1, rohm,    bu9796)
CHIP(bu91796,  20, 3e,  1, 1, rohm,    bu9796)
CHIP(bu9792,   36, 3e,  1, 1, rohm,    bu9796)
CHIP(ht16c21,  20, 38,  1, 1, holtek,  ht16c21)
CHIP(ht16c22,  44, 3f,  1, 1, holtek,  ht16c21)
CHIP(pcf8577c, 32, 3a,  8, 1, nxp,     pcf8577c)
CHIP(pcf8578,  40, 3c, 16, 2, nxp,     pcf8578)
CHIP(pcf8579,  40, 3c, 16, 2, nxp,     pcf8578)

TWIN(pca8576c,  40, 38, pcf8576c, nxp)
TWIN(pca85176,  40, 38, pcf85176, nxp)
TWIN(bl55066,   24, 3e, pcf8566,  belling)
TWIN(bu9797,    36, 3e, bu9792,   rohm)
TWIN(bl55072a,  36, 3e, bu9792,   belling)
TWIN(aip31620e, 36, 3e, bu9792,   icore)
TWIN(gnv1792s,  36, 3e, bu9792,   gnsemic)
TWIN(vk2c21,    20, 38, ht16c21,  vinka)
