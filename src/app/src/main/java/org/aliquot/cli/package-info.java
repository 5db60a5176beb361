/** The command line. */
@NullMarked
package org.aliquot.cli;

import org.jspecify.annotations.NullMarked;
