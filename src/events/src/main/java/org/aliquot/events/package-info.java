/** What can happen in a run, and how it is heard. */
@NullMarked
package org.aliquot.events;

import org.jspecify.annotations.NullMarked;
