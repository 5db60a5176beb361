/** The command line. {@link org.aliquot.cli.Aliquot} lists the commands. */
@NullMarked
package org.aliquot.cli;

import org.jspecify.annotations.NullMarked;
