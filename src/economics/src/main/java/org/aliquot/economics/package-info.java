/** Event logs in, tables of net benefit out. Nothing here simulates. */
@NullMarked
package org.aliquot.economics;

import org.jspecify.annotations.NullMarked;
