/** The log of one run, written and read. */
@NullMarked
package org.aliquot.events.log;

import org.jspecify.annotations.NullMarked;
