/** A class for each command, and the options that they share. */
@NullMarked
package org.aliquot.cli.commands;

import org.jspecify.annotations.NullMarked;
