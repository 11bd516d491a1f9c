/** Steady conduction of heat or current in a section that has lost wall, or holds an interface. See docs/walls.md. */
package org.retroflux.forward.wall;
