/** The command line. {@link org.retroflux.cli.Main} lists the commands; each has a class of its own. */
package org.retroflux.cli;
