/** What the commands print, and how. */
@NullMarked
package org.aliquot.cli.terminal;

import org.jspecify.annotations.NullMarked;
