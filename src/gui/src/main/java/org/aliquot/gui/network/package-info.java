/** People and their links: the whole community, a neighbourhood and a chain of infections. */
@NullMarked
package org.aliquot.gui.network;

import org.jspecify.annotations.NullMarked;
