/** Tables and graphs of people and their contacts. */
@NullMarked
package org.aliquot.data.network;

import org.jspecify.annotations.NullMarked;
